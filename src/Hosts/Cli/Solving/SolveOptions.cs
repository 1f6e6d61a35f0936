using System.CommandLine;
using System.Globalization;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Games.Trees;
using DistSim.Solvers.Equilibria;

namespace DistSim.Cli.Solving;

/// <summary>The command line of <c>distsim solve</c>.</summary>
internal static class SolveOptions
{
    public static Argument<string> Game { get; } = new("game")
    {
        Description = "A Gambit .efg or .nfg file, a .cgii.yaml file, or "
            + $"{string.Join(", ", TreeKinds.Named.Select(kind => kind.Name))}.",
    };

    public static Option<string[]> Set { get; } =
        Text<string[]>("--set", "name=value", "A parameter of a built-in game, such as seats=3.");

    public static Option<string?> MethodName { get; } = Text<string?>(
        "--method",
        "name",
        $"One of {string.Join(", ", Method.All.Select(method => method.Name))}. By default cfr+.");

    public static Option<double?> Iterations { get; } = Number(
        "--iterations", "How many to run: by default 1000, and 0 evaluates the start.", 0, 1e15, isWhole: true);

    public static Option<double?> Target { get; } =
        Number("--target", "Stop at this exploitability.", 0, double.MaxValue, isWhole: false);

    public static Option<string[]> Start { get; } = Text<string[]>(
        "--start", "strategy", "Start from a model file, or from player:infoset=probabilities, such as 1:1=0.9,0.1.");

    public static Option<string?> Save { get; } =
        Text<string?>("--save", "file", "Write the strategy as a model file that a player can use.");

    public static Option<string?> Trajectory { get; } =
        Text<string?>("--trajectory", "file", "Write the strategy and its payoffs after each iteration as CSV.");

    public static Option<double?> Every { get; } =
        Number("--every", "Keep only every n-th row of the trajectory.", 1, 1e15, isWhole: true);

    public static Option<string?> WriteGame { get; } =
        Text<string?>("--write-game", "file", "Write the game as an .efg or .nfg file.");

    public static Option<double?> Threads { get; } =
        Number("--threads", "For CFR on a large tree; by default all. It changes no result.", 1, 1024, isWhole: true);

    public static Option<double?> Seed { get; } = Number("--seed", "For mccfr; by default 0.", 0, 1e15, isWhole: true);

    public static IReadOnlyList<Option> All { get; } =
    [
        MethodName, Iterations, Target, Set, Start, Save, Trajectory, Every, WriteGame, Threads, Seed,
        Output.JsonOption,
    ];

    private static Option<T> Text<T>(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    /// <summary>Counts are read as numbers too, so that 1e6 works.</summary>
    public static Option<double?> Number(string name, string description, double min, double max, bool isWhole) =>
        new(name)
        {
            HelpName = isWhole ? "n" : "number",
            Description = description,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
                if (!isNumber || !(value >= min && value <= max) || (isWhole && !double.IsInteger(value)))
                {
                    var wanted = isWhole ? $"a whole number from {min} to {max:N0}" : $"a number of at least {min}";
                    result.AddError($"{name} must be {wanted}, but it is {Spelling.Quote(text)}.");
                }

                return value;
            },
        };
}
