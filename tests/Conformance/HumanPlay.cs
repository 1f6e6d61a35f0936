using DistSim.Games.RoShamBo;
using DistSim.Games.RoShamBo.Mods;
using DistSim.Games.RoShamBo.Prediction;

namespace DistSim.Testing;

/// <summary>
/// Predicts the games that people played against bots (Brockbank and Vul, 2024), from the past alone.
/// </summary>
internal static class HumanPlay
{
    /// <summary>The share of one side's hands that <c>nid</c> predicts, and that a count of them predicts.</summary>
    /// <param name="path">
    /// A CSV file of game, round, player and move. A missed move is neither scored nor learned.
    /// </param>
    /// <param name="ofPeople">Which side.</param>
    public static (double Nid, double Frequency) Accuracy(string path, bool ofPeople)
    {
        int hands = 0, byNid = 0, byFrequency = 0;
        foreach (var game in File.ReadLines(path).Skip(1).Select(line => line.Split(',')).GroupBy(cells => cells[0]))
        {
            var predictor = new HandPredictor();
            var counts = new RecentCounts(streams: 1, horizons: [game.Count()]);
            foreach (var round in game.GroupBy(cells => cells[1]))
            {
                if (HandOf(round, ofPeople) is not { } hand)
                {
                    continue;
                }

                hands++;
                byNid += predictor.Forecast.Likeliest == hand ? 1 : 0;
                byFrequency += counts.Commonest(window: 0, stream: 0) == hand ? 1 : 0;
                counts.Add([hand]);
                if (HandOf(round, !ofPeople) is { } other)
                {
                    predictor.Add(other, hand);
                }
            }
        }

        return ((double)byNid / hands, (double)byFrequency / hands);
    }

    private static Hand? HandOf(IEnumerable<string[]> round, bool isPerson) =>
        Enum.TryParse<Hand>(round.Single(cells => cells[2] == "human" == isPerson)[3], ignoreCase: true, out var hand)
            ? hand
            : null;
}
