using DistSim.Cli.Terminal;
using DistSim.Core.Stopping;

namespace DistSim.Cli.Reading;

/// <summary>Prints when and why a tournament's pairings stopped.</summary>
internal static class StoppingText
{
    private const int MostPairings = 24;

    public static void Print(IReadOnlyCollection<PairingTally> pairings, bool isInFull)
    {
        if (pairings.Count == 0)
        {
            return;
        }

        Console.WriteLine();
        if (pairings.Count > MostPairings && !isInFull)
        {
            var counts = pairings.CountBy(pairing => pairing.Verdict).OrderBy(verdict => verdict.Key)
                .Select(verdict => $"{Figures.Count(verdict.Value)} {verdict.Key.Name()}");
            Console.WriteLine($"Pairings: {string.Join(", ", counts)}. 'results --pairs' lists them.");
            return;
        }

        var decimals = Figures.DecimalsFor(pairings.Max(pairing => pairing.Margin95 ?? 0));
        Output.Table(
            ["pairing", ">repetitions", ">difference", ">± 95%", "verdict"],
            pairings.Select(pairing => (string[])
            [
                string.Join(" v ", pairing.Pairing.Players),
                Figures.Count(pairing.Repetitions),
                Figures.Fixed(pairing.Difference.Mean, decimals),
                pairing.Margin95 is { } margin ? Figures.Fixed(margin, decimals) : "n/a",
                Describe(pairing),
            ]));
    }

    private static string Describe(PairingTally pairing) => pairing.Verdict switch
    {
        Verdict.Ahead or Verdict.Behind => $"{pairing.Players.First()} is {pairing.Verdict.Name()}",
        _ => pairing.Verdict.Name(),
    };
}
