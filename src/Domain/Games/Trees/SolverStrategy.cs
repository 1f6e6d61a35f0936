using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Solvers.Equilibria;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees;

/// <summary>
/// Plays what an iterative method has reached, so that a grid over its iterations is a learning curve.
/// </summary>
internal static class SolverStrategy
{
    private static readonly Parameter<string> MethodName = Parameter.Choice(
        "method",
        "As in 'distsim solve'.",
        [.. Method.All.OfType<Method.Iterative>().Select(method => method.Name)]);

    private static readonly Parameter<int> Iterations =
        Parameter.Whole("iterations", "How many to run; 0 plays the start.", 1000, 0, 100_000_000);

    private static readonly Parameter<string[]?> Start = Parameter.Structured<string[]>(
        "start",
        "Where the method starts, if not from uniform play.",
        new()
        {
            ["title"] = "a list of player:infoset=probabilities",
            ["type"] = "array",
            ["items"] = new JsonObject { ["type"] = "string" },
        },
        node => [.. node.AsList("start").Select(item => item.AsText("a start"))],
        assignments => new JsonArray([.. assignments]));

    /// <summary>
    /// Every block prepares its players again, so each game keeps the answers for each set of arguments.
    /// </summary>
    private static readonly ConditionalWeakTable<Game, ConcurrentDictionary<string, Lazy<Evaluation>>> Answers = [];

    public static StrategyKind Kind { get; } =
        StrategyKind.Of<TreeView, int>("solver", "Plays what a method of 'distsim solve' has reached.", Prepare)
            with
        { Parameters = [MethodName, Iterations, Start], Cost = 2 };

    private static Func<IStrategy<TreeView, int>> Prepare(StrategySetup setup)
    {
        var answer = Answers
            .GetOrCreateValue(setup.Game)
            .GetOrAdd(setup.Arguments.Normalised().ToJsonString(), _ => Plan((TreeGame)setup.Game, setup.Arguments));
        return () => new ProfileStrategy(answer.Value.Profile, exploration: 0) { NashConv = answer.Value.NashConv };
    }

    /// <summary>Setting the solver up checks the arguments at once. Its iterations wait for the first game.</summary>
    private static Lazy<Evaluation> Plan(TreeGame game, Arguments given)
    {
        var iterations = given.Get(Iterations);
        var start = Profile.Uniform(game.Tree);
        Parameter atFault = Start;
        try
        {
            Array.ForEach(given.Get(Start) ?? [], assignment => start.Assign(assignment, position: default));
            atFault = MethodName;
            var method = (Method.Iterative)Method.Named(given.Get(MethodName));
            var setup = new SolverSetup(start, Horizon: iterations, Threads: 1, Seed: 0);
            var solver = iterations > 0 ? method.Open(setup) : null;
            return new(() => solver?.Run(iterations) ?? Evaluation.Of(start));
        }
        catch (InputException error)
        {
            throw given.Error(atFault, error.Cause);
        }
    }
}
