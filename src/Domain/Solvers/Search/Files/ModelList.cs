using DistSim.Core.Input;

namespace DistSim.Solvers.Search.Files;

/// <summary>A file's models of MIN, in lexicographic order.</summary>
internal sealed class ModelList<TNode>
    where TNode : struct
{
    public const int MaxModels = 1000;

    private readonly Func<Rational[]> _weights;

    private ModelList(string[] names, IOpponentModel<TNode>[] oracles, Func<Rational[]> weights)
    {
        Names = names;
        Oracles = oracles;
        _weights = weights;
    }

    public static ModelList<TNode> Empty { get; } = new([], [], () => []);

    public string[] Names { get; }

    public IOpponentModel<TNode>[] Oracles { get; }

    /// <param name="list">The value of <c>models</c>, if the file has one.</param>
    /// <param name="readPlay">Reads a model's <c>play</c>, given the words that name the model in a message.</param>
    public static ModelList<TNode> Read(Node? list, Func<Node, string, IOpponentModel<TNode>> readPlay)
    {
        var entries = (list?.AsList("models") ?? [])
            .Select(entry => entry.AsMapping("a model").Allow("name", "weight", "play"))
            .ToList();
        if (entries.Count > MaxModels)
        {
            throw list!.Error($"there are more models than the limit of {MaxModels}.");
        }

        var names = new List<string>();
        var oracles = new List<IOpponentModel<TNode>>();
        foreach (var entry in entries)
        {
            var name = entry.Find("name")?.AsText("a model's name") ?? $"model-{names.Count + 1}";
            var owner = $"the model {Spelling.Quote(name)}";
            names.Add(names.Contains(name) ? throw entry.Error($"{owner} is listed twice.") : name);
            oracles.Add(readPlay(entry.Require("play", owner), owner));
        }

        var given = entries.ConvertAll(entry => entry.Find("weight")?.AsProbability("a weight"));
        return new([.. names], [.. oracles], Weights);

        Rational[] Weights() => given.TrueForAll(weight => weight is null)
            ? Rational.Shares(new Rational[given.Count])
            : given
                .Select((weight, at) =>
                    weight ?? throw entries[at].Error("this model needs a weight, as others have one."))
                .ToArray()
                .SummingToOne(list!, "the models' weights");
    }

    /// <summary>Only the probabilistic belief reads the weights, so only it needs them to sum to 1.</summary>
    /// <exception cref="InputException">There is no model to believe in, or the weights are wrong.</exception>
    public Belief Believe(BeliefKind kind, Rational unknown) => kind != BeliefKind.None && Names.Length == 0
        ? throw new InputException($"a {kind.Name()} belief needs opponent models, and the file lists no 'models'.")
        : new Belief(kind) { Weights = kind == BeliefKind.Probabilistic ? _weights() : [], Unknown = unknown };
}
