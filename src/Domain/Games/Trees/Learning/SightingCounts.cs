using DistSim.Core.Learning;

namespace DistSim.Games.Trees.Learning;

/// <summary>How often a learner's seats have had each sighting, which is all that it needs to remember.</summary>
internal sealed class SightingCounts(TreeGame game)
{
    private readonly SortedDictionary<int, long> _counts = [];

    public List<(Sighting Sighting, long Count)> All =>
        [.. _counts.Select(seen => (game.Sightings.All[seen.Key], seen.Value))];

    /// <summary>A forfeited game ended at no leaf, and is left out.</summary>
    public void Add(SeenGame<TreeView, int> played)
    {
        foreach (var seat in played.Forfeited.IsEmpty ? played.Seats : [])
        {
            var index = game.Sightings.IndexOf(seat, played.Scores[seat.Seat]);
            _counts[index] = _counts.GetValueOrDefault(index) + 1;
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_counts.Count);
        foreach (var (index, count) in _counts)
        {
            writer.Write(index);
            writer.Write(count);
        }
    }

    public void Load(BinaryReader reader)
    {
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            _counts.Add(reader.ReadInt32(), reader.ReadInt64());
        }
    }
}
