using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DistSim.Games.RoShamBo.Prediction;

namespace DistSim.Games.RoShamBo.Mods;

/// <summary>
/// Lets every meta-strategy add to the log odds of its hand, by online logistic regression. It suits an opponent who
/// blends several habits, and its forecasts are probabilities.
/// </summary>
/// <param name="rate">The step of gradient descent.</param>
/// <param name="fade">What the weights are multiplied by in each round.</param>
/// <param name="eagerness">Makes the first steps longer: they are doubled after about this many rounds.</param>
/// <param name="favouritism">
/// Makes steps longer for large weights, which finds one true signal among many sooner.
/// </param>
internal sealed class LogisticMod(float rate, float fade, float eagerness = 0, float favouritism = 0) : IMod
{
    private const int Squarings = 6;
    private const int HeadStart = 20;

    /// <summary>A larger weight earns no longer steps, so that no opponent can make one grow without bound.</summary>
    private const float MostFavoured = 8;

    private Vector256<float>[]? _weights;
    private int _rounds = HeadStart;

    public Forecast Chances { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Forecast Predict(ReadOnlySpan<Vector256<float>> hands, RoundHands last)
    {
        var weights = _weights ??= new Vector256<float>[hands.Length];
        var votes = default(Votes);
        for (var index = 0; index < hands.Length; index++)
        {
            votes.Add(hands[index], weights[index]);
        }

        var (rock, paper, scissors) = votes.Total;
        var logOdds = Vector256.Create(Vector128.Create(rock, paper, scissors, rock));
        var odds = Lanes.Exp(logOdds - Vector256.Create(logOdds.Max()), Squarings);
        odds /= odds[0] + odds[1] + odds[2];
        return Chances = new Forecast(odds[0], odds[1], odds[2]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(ReadOnlySpan<Vector256<float>> hands, ReadOnlySpan<Vector256<float>> payoffs, Hand played)
    {
        var step = rate * (1 + (eagerness / ++_rounds));
        var rock = Error(Hand.Rock, Chances.Rock);
        var paper = Error(Hand.Paper, Chances.Paper);
        var scissors = Error(Hand.Scissors, Chances.Scissors);
        var weights = _weights!;
        for (var index = 0; index < hands.Length; index++)
        {
            var named = hands[index];
            var error = (rock & named.Are(Hand.Rock)) | (paper & named.Are(Hand.Paper))
                | (scissors & named.Are(Hand.Scissors));
            var size = Vector256.MinNative(Vector256.Abs(weights[index]), Vector256.Create(MostFavoured));
            var favour = Vector256<float>.One + (size * favouritism);
            weights[index] = (weights[index] * fade) + (favour * error) + Vector256.Create(Lanes.Trace);
        }

        Vector256<float> Error(Hand hand, float chance) => Vector256.Create(step * ((hand == played ? 1 : 0) - chance));
    }
}
