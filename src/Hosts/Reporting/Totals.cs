using DistSim.Core.Results;

namespace DistSim.Reporting;

/// <summary>How many games were played, where, and their digest.</summary>
internal sealed class Totals
{
    public long Games { get; private set; }

    /// <summary>Those that were planned for a pairing after it had stopped.</summary>
    public long SkippedGames { get; private set; }

    public long SettledGames => Games + SkippedGames;

    public Digest Digest { get; private set; }

    public SortedDictionary<string, long> GamesByNode { get; } = new(StringComparer.Ordinal);

    public void Add(Totals other) => Add(other.Digest, other.GamesByNode, other.SkippedGames);

    public void Add(Digest digest, IReadOnlyDictionary<string, long> gamesByNode, long skippedGames)
    {
        SkippedGames += skippedGames;
        Digest += digest;
        foreach (var (node, games) in gamesByNode)
        {
            Games += games;
            GamesByNode[node] = GamesByNode.GetValueOrDefault(node) + games;
        }
    }
}
