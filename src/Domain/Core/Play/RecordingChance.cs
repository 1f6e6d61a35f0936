using DistSim.Core.Games;
using DistSim.Core.Randomness;

namespace DistSim.Core.Play;

/// <summary>Draws a game's luck from its stream, and writes each outcome on its tape.</summary>
internal sealed class RecordingChance(Rng rng, TapeWriter tape) : IChance
{
    private Rng _rng = rng;

    public int Below(int count) => Record(_rng.Below(count), count);

    public bool Happens(double probability)
    {
        var happens = _rng.Happens(probability);
        tape.Write(happens ? 1u : 0u, 1);
        return happens;
    }

    public int Pick(ReadOnlySpan<double> probabilities) => Record(_rng.Pick(probabilities), probabilities.Length);

    private int Record(int outcome, int count)
    {
        tape.Write((uint)outcome, TapeWriter.BitsFor(count));
        return outcome;
    }
}
