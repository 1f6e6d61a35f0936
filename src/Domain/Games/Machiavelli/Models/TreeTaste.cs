using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Solvers.Classifiers;

namespace DistSim.Games.Machiavelli.Models;

/// <summary>
/// A classifier that says which of two characters a player would rather have. Each pick shows that the chosen character
/// beat every other on offer, so it needs no preference vectors, and it can score offers that it has never seen.
/// </summary>
internal sealed class TreeTaste(Classifier classifier) : ITaste
{
    public const string Key = "trees";

    private const double MostLogOdds = 30;

    public string Form => Key;

    public Classifier Classifier => classifier;

    public static TreeTaste FromJson(JsonElement json) => new(Classifier.FromJson(json, PairFeatures.Count));

    public static TreeTaste Train(IEnumerable<RevealedPick> picks, TreeSettings settings, ref Rng rng)
    {
        var examples = new Examples(PairFeatures.Count);
        foreach (var (scene, seat, offered, chosen) in picks)
        {
            var features = new PairFeatures(scene, seat);
            foreach (var other in offered.Without(chosen))
            {
                var isFirst = chosen < other;
                examples.Add(isFirst ? features.Row(chosen, other) : features.Row(other, chosen), isFirst);
            }
        }

        return new TreeTaste(Classifier.Train(examples, settings, ref rng));
    }

    /// <summary>
    /// A character's preference is 1 / Σ odds(d beats it) over the offer, itself included. Where the pairwise odds are
    /// ratios of fixed weights, that is exactly Luce's choice rule.
    /// </summary>
    public Func<CharacterSet, double[]> Scores(DraftScene scene, int seat)
    {
        var features = new PairFeatures(scene, seat);
        var known = new double[Characters.Count * Characters.Count];
        return offered =>
        {
            var sums = new double[Characters.Count];
            foreach (var first in offered)
            {
                foreach (var second in offered & CharacterSet.After(first))
                {
                    ref var odds = ref known[(first.Index() * Characters.Count) + second.Index()];
                    odds = odds > 0 ? odds : OddsOfFirst(features.Row(first, second));
                    sums[first.Index()] += 1 / odds;
                    sums[second.Index()] += odds;
                }
            }

            return Array.ConvertAll(sums, sum => sum > 0 ? -Math.Log(1 + sum) : 0);
        };
    }

    public JsonObject ToJson() => classifier.ToJson();

    private double OddsOfFirst(ReadOnlySpan<float> row) =>
        Math.Exp(Math.Clamp(classifier.LogOdds(row), -MostLogOdds, MostLogOdds));
}
