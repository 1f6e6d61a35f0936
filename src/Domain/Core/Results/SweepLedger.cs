using System.Collections;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>Decides which of a sweep's tournaments are live, and counts each exactly once.</summary>
internal sealed class SweepLedger(SweepOutline outline)
{
    private const int TournamentsPerNode = 1200;
    private const int PairingsPerNode = 250_000;
    private const int BlocksPerThread = 24;
    private const int FewestBlocks = 48;

    /// <summary>
    /// With plug-ins, this many tournaments open one after another. A plug-in that ends its process, if only at some
    /// points of a grid, would otherwise end every node's at once.
    /// </summary>
    private const int MostOnProbation = 64;

    private readonly BitArray _isFinished = new(outline.Tournaments);

    /// <summary>The games done in each live tournament, or null until it has answered.</summary>
    private readonly Dictionary<int, long?> _live = [];

    private int _next;
    private int _finished;
    private int _answering;
    private int _probationsLeft = outline.HasPlugins ? MostOnProbation : 0;

    /// <summary>The tournament whose opening holds up the next.</summary>
    private int? _onProbation;

    public Digest Digest { get; private set; }

    public long GamesDone { get; private set; }

    /// <summary>The most tournaments that have been known to be running at once.</summary>
    public int MostLive { get; private set; }

    public IReadOnlyCollection<int> Live => _live.Keys;

    public bool IsComplete => _finished == outline.Tournaments;

    /// <summary>
    /// The blocks that each live tournament may have in flight, so that together they keep every thread busy.
    /// </summary>
    public int Window(int threads) =>
        (int)Math.Ceiling((double)Math.Max(FewestBlocks, threads * BlocksPerThread) / Math.Max(1, _live.Count));

    /// <summary>Makes as many more tournaments live as the nodes have room for.</summary>
    public List<int> TakeDue(int nodes)
    {
        var limit = nodes * Math.Clamp(PairingsPerNode / outline.MostPairings, 2, TournamentsPerNode);
        var due = new List<int>();
        for (; _next < outline.Tournaments && _live.Count < limit && _onProbation is null; _next++)
        {
            if (!_isFinished[_next])
            {
                _live[_next] = null;
                due.Add(_next);
                _onProbation = _probationsLeft-- > 0 ? _next : null;
            }
        }

        return due;
    }

    /// <summary>Notes that a tournament has opened, and returns whether others waited for that.</summary>
    public bool EndProbation(int tournament)
    {
        var wasAwaited = _onProbation == tournament;
        _onProbation = wasAwaited ? null : _onProbation;
        return wasAwaited;
    }

    public void Advance(int tournament, long gamesDone)
    {
        if (_live.TryGetValue(tournament, out var before))
        {
            _answering += before is null ? 1 : 0;
            MostLive = Math.Max(MostLive, _answering);
            _live[tournament] = Math.Max(gamesDone, before ?? 0);
            GamesDone += Math.Max(0, gamesDone - (before ?? 0));
        }
    }

    /// <summary>Counts a finished tournament, and returns false if it was counted before.</summary>
    public bool Finish(int tournament, Digest digest)
    {
        if (_isFinished[tournament])
        {
            return false;
        }

        EndProbation(tournament);
        _live.Remove(tournament, out var gamesBefore);
        _answering -= gamesBefore is null ? 0 : 1;
        _isFinished[tournament] = true;
        _finished++;
        GamesDone += outline.GamesOf(tournament).Count - (gamesBefore ?? 0);
        Digest += digest;
        return true;
    }
}
