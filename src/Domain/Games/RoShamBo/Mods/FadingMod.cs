using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DistSim.Games.RoShamBo.Prediction;

namespace DistSim.Games.RoShamBo.Mods;

/// <summary>
/// Believes in each meta-strategy in proportion to the exponential of its recent record. With no fading this is Bayes'
/// rule, for an opponent who follows one meta-strategy with noise.
/// </summary>
/// <param name="fade">What a record is multiplied by in each round that counts for it.</param>
/// <param name="sharpness">The log odds that one more win adds.</param>
/// <param name="byLastRound">Whether it keeps a separate belief after each pair of hands.</param>
internal sealed class FadingMod(float fade, float sharpness, bool byLastRound = false) : IMod
{
    private const int Squarings = 3;

    private readonly Vector256<float>[]?[] _records =
        new Vector256<float>[]?[byLastRound ? Hands.Count * Hands.Count : 1];
    private Vector256<float>[] _current = [];
    private Vector256<float> _best;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Forecast Predict(ReadOnlySpan<Vector256<float>> hands, RoundHands last)
    {
        var situation = byLastRound ? (Hands.Count * (int)last.Mine) + (int)last.Theirs : 0;
        var records = _current = _records[situation] ??= new Vector256<float>[hands.Length];
        var lowest = Vector256.Create(-1e9f);
        var best = lowest;
        for (var index = 0; index < hands.Length; index++)
        {
            best = Vector256.MaxNative(
                best, Vector256.ConditionalSelect(Vector256.IsNaN(hands[index]), lowest, records[index]));
        }

        best = _best = Vector256.Create(best.Max());
        var votes = default(Votes);
        for (var index = 0; index < hands.Length; index++)
        {
            votes.Add(hands[index], Weights(records[index], best));
        }

        return votes.Total;
    }

    /// <summary>
    /// The weights that some of the meta-strategies had in the last prediction, unless they were silent.
    /// </summary>
    public Vector256<float> Weights(int index) => Weights(_current[index], _best);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(ReadOnlySpan<Vector256<float>> hands, ReadOnlySpan<Vector256<float>> payoffs, Hand played)
    {
        var records = _current;
        var fades = Vector256.Create(fade);
        for (var index = 0; index < records.Length; index++)
        {
            records[index] = (records[index] * fades) + payoffs[index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> Weights(Vector256<float> records, Vector256<float> best) =>
        Lanes.Exp((records - best) * sharpness, Squarings);
}
