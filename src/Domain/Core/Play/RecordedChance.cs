using DistSim.Core.Games;
using DistSim.Core.Randomness;

namespace DistSim.Core.Play;

/// <summary>
/// Reads a game's luck from its tape. Given the game's stream, it also checks each outcome against that.
/// </summary>
internal sealed class RecordedChance(TapeReader tape, Rng? stream) : IChance
{
    private readonly bool _checks = stream.HasValue;
    private Rng _rng = stream.GetValueOrDefault();

    public int Below(int count) => Read(count, _rng.Below(count));

    public bool Happens(double probability) => Read(2, _rng.Happens(probability) ? 1 : 0) == 1;

    public int Pick(ReadOnlySpan<double> probabilities) => Read(probabilities.Length, _rng.Pick(probabilities));

    private int Read(int count, int drawn)
    {
        var outcome = (int)tape.Read(TapeWriter.BitsFor(count));
        return outcome < count && (!_checks || outcome == drawn)
            ? outcome
            : throw new ReplayException("a chance outcome is not the one that the seed gives");
    }
}
