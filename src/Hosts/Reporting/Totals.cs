using DistSim.Core.Results;

namespace DistSim.Reporting;

/// <summary>How many games were played, where, and their digest.</summary>
internal sealed class Totals
{
    public long Games { get; private set; }

    /// <summary>Those that were planned for a pairing after it had stopped.</summary>
    public long SkippedGames { get; private set; }

    /// <summary>Those of <see cref="Games"/> that were taken from other sweeps.</summary>
    public long ReusedGames { get; private set; }

    public Digest Digest { get; private set; }

    public SortedDictionary<string, long> GamesByNode { get; } = new(StringComparer.Ordinal);

    public void Add(Totals other) => Add(other.Digest, other.GamesByNode, other.SkippedGames, other.ReusedGames);

    public void Add(GenerationResults results) =>
        Add(results.Tally.Digest, results.GamesByNode, results.SkippedGames, results.ReusedGames);

    private void Add(Digest digest, SortedDictionary<string, long> gamesByNode, long skipped, long reused)
    {
        SkippedGames += skipped;
        ReusedGames += reused;
        Digest += digest;
        foreach (var (node, games) in gamesByNode)
        {
            Games += games;
            GamesByNode[node] = GamesByNode.GetValueOrDefault(node) + games;
        }
    }
}
