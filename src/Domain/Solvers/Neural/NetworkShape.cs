namespace DistSim.Solvers.Neural;

/// <summary>
/// The layers of a <see cref="Network"/>, and where its weights lie: first each hidden node's and then each output's,
/// in the order of the layer below and with the bias last.
/// </summary>
internal readonly record struct NetworkShape(int Inputs, int Hidden, int Outputs)
{
    public int HiddenWeights => Hidden * (Inputs + 1);

    public int Weights => HiddenWeights + (Outputs * (Hidden + 1));

    public int FirstOfHidden(int node) => node * (Inputs + 1);

    public int FirstOfOutput(int node) => HiddenWeights + (node * (Hidden + 1));
}
