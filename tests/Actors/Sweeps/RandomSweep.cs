using DistSim.Core.Randomness;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Testing;

namespace DistSim.Actors.Tests.Sweeps;

/// <summary>A small sweep that mixes whatever bears on the order, the luck and the sums of games.</summary>
internal sealed record RandomSweep(string Settings, string[] Players, int Repetitions)
{
    private static readonly (string Game, string[] Players)[] Fields =
    [
        ("game: {kind: dilemma, rounds: 2500, noise: 0.1, payoffs: {reward: 3.1, sucker: 1e-9}}",
            ["random", "grudger", "gradual", "tit-for-tat", "prober"]),
        ("game: {kind: roshambo, rounds: 9}\nnotes: true", ["random", "frequency", "cycle", "nid-naive", "rock"]),
        ("game: {kind: kuhn, seats: 3}", [.. "abcde".Select(name => $"{{name: {name}, strategy: random}}")]),
        ("game: kuhn\nlearners: [{kind: regret, passes: 2}]\ngenerations: 2",
            ["{name: me, strategy: model, model: regret}", .. "abcd".Select(n => $"{{name: {n}, strategy: random}}")]),
    ];

    public static RandomSweep Draw(int number, ref Rng rng)
    {
        var (game, players) = Fields[number % Fields.Length];
        string[] extras =
            ["self-play: true", "deals: fresh", "stop: {margin: 0.3, difference: 0.5}", "grid: {seed: [1, 2]}"];
        var chosen = rng.Below(1 << extras.Length);
        var settings = extras.Where((_, index) => (chosen & (1 << index)) != 0).Prepend(game);
        return new RandomSweep(string.Join('\n', settings), players, Repetitions: 130 + rng.Below(40));
    }

    /// <summary>All that a user is shown of a tally. Doubles are printed in full, so that no bit may differ.</summary>
    public static string Shown(Tally tally) => string.Join(
        '\n',
        [
            $"{tally.Digest}",
            .. tally.Standings.Select(row => $"{row.Player} {row.Mean} {row.Margin95} {row.Tally.Wins}"),
            .. tally.SortedPairs.Select(pair => $"{pair.Key} {pair.Value.Count} {pair.Value.Mean}"),
            .. tally.Pairings.Values.Select(pairing => $"{pairing.Verdict} {pairing.Difference}"),
        ]);

    public SweepPlan Plan() => InMemorySweep.Plan(
        $"{Settings}\nplayers: [{string.Join(", ", Players)}]\nrepetitions: {Repetitions}", BuiltIn.Catalog);
}
