namespace DistSim.Solvers.Inference;

/// <summary>A way to hold probabilities and to compute with them.</summary>
internal interface IArithmetic
{
    static abstract double Encode(double probability);

    static abstract double Decode(double held);

    static abstract double Add(double left, double right);

    static abstract double Multiply(double left, double right);
}

/// <summary>Holds a probability as itself.</summary>
internal readonly struct Linear : IArithmetic
{
    public static double Encode(double probability) => probability;

    public static double Decode(double held) => held;

    public static double Add(double left, double right) => left + right;

    public static double Multiply(double left, double right) => left * right;
}

/// <summary>Holds a probability as its logarithm, so that it can fall below 1e-308 and still come back.</summary>
internal readonly struct Logarithmic : IArithmetic
{
    public static double Encode(double probability) => Math.Log(probability);

    public static double Decode(double held) => Math.Exp(held);

    public static double Add(double left, double right)
    {
        var (low, high) = left < right ? (left, right) : (right, left);
        return double.IsNegativeInfinity(low) ? high : high + Math.Log(1 + Math.Exp(low - high));
    }

    public static double Multiply(double left, double right) => left + right;
}
