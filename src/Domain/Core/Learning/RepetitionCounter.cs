using System.Runtime.InteropServices;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Learning;

/// <summary>
/// Tells a learner which games of a generation shared their deals. They come in plan order, so a seating's n-th game
/// belongs to repetition n.
/// </summary>
internal sealed class RepetitionCounter
{
    private readonly Dictionary<Pairing, int> _games = [];

    /// <summary>The repetition of the next game, counted from 0.</summary>
    public int Next(IReadOnlyList<string> seating) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_games, new Pairing(seating, Rotations: 1), out _)++;
}
