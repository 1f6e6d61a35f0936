using DistSim.Core.Parameters;
using DistSim.Testing;

namespace DistSim.Games.Tests.Harness;

/// <summary>The settings at which the harness checks the games of the catalog.</summary>
internal static class HarnessSettings
{
    /// <summary>Add a line for each setting that takes a game down another path than its defaults do.</summary>
    private static readonly string[] Further =
    [
        "{kind: dilemma, rounds: 1}",
        "{kind: dilemma, rounds: 12, noise: 0.3, payoffs: {reward: 0.7, sucker: -0.1, temptation: 1e12}}",
        "{kind: matrix, rounds: 9, payoffs: [[[1, -1], [0.1, 2], [3, 0]], [[-2, 1/3], [0, 0], [1, 5]]]}",
        "{kind: matrix, rounds: 5, payoffs: [[[[1, 2, 3], [4, 5, 6]]], [[[0, -1, 7], [2, 2, 2]]]]}",
        "{kind: matrix, rounds: 3, payoffs: [[[0, 0]]], moves: [wait]}",
        "{kind: roshambo, rounds: 2}",
        "{kind: machiavelli, seats: 2, max-rounds: 6, duplicates: true, ties: character}",
        "{kind: machiavelli, seats: 3, max-rounds: 4, payoff: win}",
        "{kind: machiavelli, seats: 7, max-rounds: 4, crown-murdered-king: false}",
        "{kind: machiavelli, seats: 4, max-rounds: 5, powers: any-time}",
        "{kind: colored-trails, board: id, generated: true}",
        "{kind: colored-trails, file: ford.yaml}",
        "{kind: kuhn, seats: 3}",
        "{kind: liars-dice, sides: 3}",
        "{kind: cgii, file: five-types.yaml}",
        "{kind: tree, file: signal.efg}",
        "{kind: tree, file: three.nfg}",
    ];

    /// <summary>The files that the settings name, by path.</summary>
    private static readonly Dictionary<string, string> Files = new()
    {
        ["five-types.yaml"] = Cgii.CgiiGameTests.ReadyGame("five-types.cgii.yaml"),
        ["ford.yaml"] = File.ReadAllText(Repository.PathTo("config/boards/ford.yaml")),
        ["signal.efg"] = Trees.TreeFiles.Signal,
        ["three.nfg"] = Trees.TreeFiles.ThreePlayers,
    };

    /// <summary>A game that needs a parameter and has no line above is tried without it, and fails.</summary>
    public static IEnumerable<string> All => BuiltIn.Catalog.Games
        .Where(kind => !kind.Parameters.Any(parameter => parameter.IsRequired) || !IsListed(kind.Name))
        .Select(kind => $"{{kind: {kind.Name}}}")
        .Concat(Further);

    public static GameSetting Read(string setting) => GameSetting.Read(setting, FileSet.Of(Files));

    private static bool IsListed(string kind) =>
        Further.Any(setting => setting.StartsWith($"{{kind: {kind},", StringComparison.Ordinal));
}
