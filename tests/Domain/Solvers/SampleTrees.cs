using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Gambit;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Tests;

/// <summary>Games for the solvers' tests: seeded random ones, and a few that are known by heart.</summary>
internal static class SampleTrees
{
    /// <summary>The absent-minded driver (Piccione and Rubinstein, 1997), who cannot tell two exits apart.</summary>
    public static GameTree Driver => Read("""
        EFG 2 R "Driver" { "Driver" }
        p "" 1 1 "junction" { "exit" "go on" } 0
        t "" 1 "" { 0 }
        p "" 1 1 0
        t "" 2 "" { 4 }
        t "" 3 "" { 1 }
        """);

    /// <summary>Each player shows one finger with probability 7/12, and the first loses 1/12.</summary>
    public static GameTree Morra => Read("""NFG 1 R "Morra" { "Evens" "Odds" } { 2 2 } 2 -2 -3 3 -3 3 4 -4""");

    public static GameTree Read(string text) => GambitReader.Read(new TextFile("game", text));

    /// <summary>
    /// A game with perfect recall, in which each move is seen by some of the others. Payoffs are whole numbers below
    /// <paramref name="payoffs"/>, so a small bound makes the game degenerate.
    /// </summary>
    public static GameTree Random(int seed, int players, int depth, int payoffs = 1 << 20, bool isZeroSum = false)
    {
        var rules = new RandomRules(new Seed((ulong)seed), depth, payoffs, isZeroSum, [.. new string[players]]);
        return rules.Unfold($"Random {seed}", players);
    }

    public static Profile RandomProfile(GameTree tree, int seed)
    {
        var rng = new Rng((ulong)seed);
        return Profile.Proportional(tree, [.. Enumerable.Range(0, tree.ActionCount).Select(_ => rng.NextUnit())]);
    }

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (left, right) => Math.Abs(left - right) <= tolerance);

    /// <param name="Game">Fixes what is the same along every path: who moves at each depth, and who sees it.</param>
    /// <param name="Depth">The moves left.</param>
    /// <param name="Payoffs">The bound on payoffs.</param>
    /// <param name="IsZeroSum">Whether the second player gets what the first loses.</param>
    /// <param name="Seen">By player: all that it has seen and done.</param>
    /// <param name="History">Every move so far.</param>
    private sealed record RandomRules(
        Seed Game, int Depth, int Payoffs, bool IsZeroSum, string?[] Seen, string History = "") : ISituation
    {
        public int Mover => Depth == 0 || (History.Length > 1 && Draw($"end {History}", 8) == 0)
            ? ISituation.Nobody
            : Draw($"mover {Depth}", (2 * Seen.Length) + 1) is var draw and > 0 ? (draw - 1) / 2 : ISituation.Chance;

        public string Knowledge => $"{Depth}:{Seen[Mover]}";

        public IReadOnlyList<string> Actions =>
            new[] { "a", "b", "c" }[..(1 + ((Draw($"width {(Mover < 0 ? History : Knowledge)}", 5) + 1) / 2))];

        public double Odds(int action) => (action + 1) / (Actions.Count * (Actions.Count + 1) / 2.0);

        public ISituation After(int action) => this with
        {
            Depth = Depth - 1,
            History = History + action,
            Seen = [.. Seen.Select((seen, player) =>
                player == Mover || Draw($"sees {Depth} {player}", 2) == 0 ? seen + action : seen)],
        };

        public IEnumerable<Core.Games.Happening> Tell(int action) => [];

        public double Payoff(int seat) =>
            IsZeroSum && seat == 1 ? -Payoff(0) : Draw($"payoff {seat} {History}", Payoffs) - (Payoffs / 2);

        private int Draw(string purpose, int count) => Game.With(purpose).Open().Below(count);
    }
}
