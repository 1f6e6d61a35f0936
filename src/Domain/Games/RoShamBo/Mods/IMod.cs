using System.Runtime.Intrinsics;
using DistSim.Games.RoShamBo.Prediction;

namespace DistSim.Games.RoShamBo.Mods;

/// <summary>
/// A belief over meta-strategies, like the paper's Mod[Mary]. A meta-strategy is a signal in one of three rotations:
/// the opponent follows it, or second-guesses it once, or twice.
/// </summary>
internal interface IMod
{
    /// <param name="hands">What each meta-strategy would play. There are as many in every call.</param>
    /// <param name="last">The last round, which a Mod may have as its parent.</param>
    Forecast Predict(ReadOnlySpan<Vector256<float>> hands, RoundHands last);

    /// <param name="hands">As in the last prediction.</param>
    /// <param name="payoffs">What the reply to each would have earned.</param>
    /// <param name="played">The hand that came.</param>
    void Learn(ReadOnlySpan<Vector256<float>> hands, ReadOnlySpan<Vector256<float>> payoffs, Hand played);
}
