using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;

namespace DistSim.Games.Machiavelli.Models;

/// <summary>A pick, with the scores that a taste gave to its offer.</summary>
internal sealed record ScoredPick(double[] Scores, CharacterSet Offered, Character Chosen)
{
    public static ScoredPick Of(RevealedPick pick, ITaste taste) =>
        new(taste.Scores(pick.Scene, pick.Seat)(pick.Offered), pick.Offered, pick.Chosen);
}

/// <summary>Turns a taste's scores into probabilities.</summary>
/// <param name="Sharpness">Multiplies the scores before the softmax.</param>
/// <param name="Doubt">The share of probability spread evenly over the offer, so that no pick is ruled out.</param>
internal readonly record struct Calibration(double Sharpness, double Doubt)
{
    public const double LeastDoubt = 1e-6;
    public const double MostSharpness = 1000;

    /// <summary>The preferences as they are, normalised over the offer.</summary>
    public static Calibration None => new(1, LeastDoubt);

    /// <summary>The likeliest for some picks, which should be ones that their tastes were not trained on.</summary>
    public static Calibration Fit(IReadOnlyList<ScoredPick> picks)
    {
        // However regular the picks, n of them cannot show that surprises are rarer than about one in n.
        var least = Math.Max(LeastDoubt, 1.0 / (picks.Count + 2));
        var doubts =
            new[] { 0, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.4 }.Select(doubt => Math.Max(least, doubt)).ToArray();
        var (best, mostLikely) = (None, double.NegativeInfinity);
        foreach (var sharpness in Enumerable.Range(-24, 49).Select(step => Math.Pow(2, step / 4.0)))
        {
            var certain = new Calibration(sharpness, Doubt: 0);
            var chances =
                picks.Select(pick => certain.Chances(pick.Scores, pick.Offered)[pick.Chosen.Index()]).ToArray();
            foreach (var doubt in doubts)
            {
                var likelihood =
                    chances.Zip(picks, (chance, pick) => Math.Log(Doubting(chance, doubt, pick.Offered))).Sum();
                (best, mostLikely) = likelihood > mostLikely ? (new(sharpness, doubt), likelihood) : (best, mostLikely);
            }
        }

        return best;
    }

    /// <summary>Probabilities by <see cref="Characters.Index"/>, which are 0 outside the offer.</summary>
    public double[] Chances(double[] scores, CharacterSet offered)
    {
        var chances = new double[Characters.Count];
        var top = scores[offered.Best(scores).Index()];
        var total = 0.0;
        foreach (var character in offered)
        {
            total += chances[character.Index()] = Math.Exp(Sharpness * (scores[character.Index()] - top));
        }

        foreach (var character in offered)
        {
            chances[character.Index()] = Doubting(chances[character.Index()] / total, Doubt, offered);
        }

        return chances;
    }

    private static double Doubting(double chance, double doubt, CharacterSet offered) =>
        ((1 - doubt) * chance) + (doubt / offered.Count);
}
