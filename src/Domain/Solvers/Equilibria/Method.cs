using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Inference;
using DistSim.Solvers.Regret;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Equilibria;

/// <summary>A way to solve a tree, by the name that users give it.</summary>
internal abstract record Method(string Name)
{
    public static IReadOnlyList<Method> All { get; } =
    [
        new Iterative("cfr+", setup => new Cfr(setup.Start, Discount.Plus, setup.Threads)),
        new Iterative("cfr", setup => new Cfr(setup.Start, Discount.Vanilla, setup.Threads)),
        new Iterative("dcfr", setup => new Cfr(setup.Start, Discount.Discounted, setup.Threads)),
        new Iterative("mccfr", setup => new MonteCarloCfr(setup.Start, new Rng(setup.Seed))),
        new Iterative("em", setup => new ForwardBackward<Logarithmic>(setup.Start, new ExactMStep())),
        Updating("pw", setup => new PolynomialWeights(setup.Start.Tree, setup.Horizon)),
        Updating("swap", setup => new SwapRegret(setup.Start.Tree)),
        Updating("thesis-pw", _ => new ThesisExternalRegret()),
        Updating("thesis-cfr", _ => ThesisCounterfactualRegret.AsPrinted),
        Updating("thesis-cfr-averaged", _ => ThesisCounterfactualRegret.Averaged),
        new Exact("lp", SequenceFormLp.Solve),
        new Exact("lemke", Lemke.Solve),
    ];

    public static Method Named(string name) =>
        All.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(Spelling.Unknown("method", name, All.Select(method => method.Name)));

    public static Method DefaultFor(GameTree tree) => Named(tree.HasPerfectRecall ? "cfr+" : "em");

    private static Iterative Updating(string name, Func<SolverSetup, IUpdate<Linear>> update) =>
        new(name, setup => new ForwardBackward<Linear>(setup.Start, update(setup)));

    public sealed record Iterative(string Name, Func<SolverSetup, IIterativeSolver> Open) : Method(Name);

    public sealed record Exact(string Name, Func<GameTree, CancellationToken, Evaluation> Solve) : Method(Name);
}

/// <param name="Start">What the first iteration plays.</param>
/// <param name="Horizon">About how many iterations there will be.</param>
/// <param name="Threads">The most to use.</param>
/// <param name="Seed">For a method that samples.</param>
internal sealed record SolverSetup(Profile Start, long Horizon, int Threads, ulong Seed);
