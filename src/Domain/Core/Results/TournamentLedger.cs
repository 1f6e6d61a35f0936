using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>A block that is to be played.</summary>
/// <param name="Games">What it holds.</param>
/// <param name="Number">How many of the generation's blocks come before it.</param>
internal sealed record DueBlock(GameRange Games, long Number);

/// <summary>
/// Decides which of a generation's games are due, and counts each block exactly once and in plan order, however often
/// and in whatever order they are answered.
/// </summary>
/// <remarks>
/// No game past a look is due until that look is taken. So a verdict rests on the same games in every run, and no game
/// is ever stored that does not count.
/// </remarks>
internal sealed class TournamentLedger(Schedule schedule, GenerationResults counted)
{
    /// <summary>By first game: the blocks that were sent and not counted, with the answers that came early.</summary>
    private readonly Dictionary<long, (DueBlock Block, BlockSummary? Answer)> _sent = [];

    private readonly Queue<GameRange> _cutBefore = [];
    private long _next;
    private long _earlyGames;

    /// <param name="schedule">The generation's games.</param>
    /// <param name="counted">Its first blocks.</param>
    /// <param name="cutBefore">Blocks that may be stored or under way, and so must not be cut otherwise.</param>
    public TournamentLedger(Schedule schedule, GenerationResults counted, IEnumerable<GameRange> cutBefore)
        : this(schedule, counted) =>
        _cutBefore = new(cutBefore.Where(cut => cut.First >= Settled).Distinct().OrderBy(cut => cut.First));

    public GenerationResults Counted => counted;

    /// <summary>The first game that has been neither counted nor skipped.</summary>
    public long Settled => schedule.FirstGame + counted.SettledGames;

    public bool IsComplete => Settled == schedule.Games.End && counted.Looks == schedule.Order.Looks;

    /// <summary>The generation's stored and skipped games.</summary>
    public long GamesDone => counted.SettledGames + _earlyGames;

    /// <summary>The blocks that were sent and have not been counted.</summary>
    public int InFlight => _sent.Count;

    /// <summary>The number of <see cref="Awaited"/> blocks.</summary>
    public int Unanswered { get; private set; }

    /// <summary>The blocks that were sent and have not been answered.</summary>
    public IEnumerable<DueBlock> Awaited =>
        _sent.Values.Where(sent => sent.Answer is null).Select(sent => sent.Block).OrderBy(block => block.Number);

    /// <summary>Every block that has been cut and not counted.</summary>
    public IEnumerable<GameRange> Uncounted => _sent.Values.Select(sent => sent.Block.Games).Concat(_cutBefore);

    private long NextLook => schedule.FirstGame + schedule.Order.GamesBefore(counted.Looks);

    /// <summary>Takes the next block to send, if any is due.</summary>
    /// <param name="cut">
    /// Given the most games that a new block may hold, says how many it does. 0 means that none is to be cut now.
    /// </param>
    public DueBlock? TakeDue(Func<GameRange, long> cut)
    {
        _next = PastSkipped(Math.Max(_next, Settled));
        if (_next == NextLook)
        {
            return null;
        }

        var known = _cutBefore.TryPeek(out var earlier) ? earlier.First : long.MaxValue;
        var room = GameRange.Between(_next, Math.Min(known, schedule.RoomFrom(_next).End));
        var games = known == _next ? _cutBefore.Dequeue() : room with { Count = cut(room) };
        if (games.Count == 0)
        {
            return null;
        }

        var due = new DueBlock(games, counted.Blocks + _sent.Count);
        (_sent[_next], _next) = ((due, null), games.End);
        Unanswered++;
        return due;
    }

    public bool Awaits(long firstGame) => _sent.TryGetValue(firstGame, out var sent) && sent.Answer is null;

    /// <summary>Takes the answer for a block that it <see cref="Awaits"/>.</summary>
    public void Count(BlockSummary summary)
    {
        var first = summary.Block.FirstGame;
        _sent[first] = (_sent[first].Block, summary);
        Unanswered--;
        _earlyGames += summary.Tally.Games;
        while (_sent.GetValueOrDefault(Settled).Answer is { } next)
        {
            _sent.Remove(Settled);
            _earlyGames -= next.Tally.Games;
            Add(next);
        }
    }

    /// <summary>Judges the pairings that still play, if every game before the next look has been counted.</summary>
    public bool TryLook()
    {
        if (counted.Looks == schedule.Order.Looks || Settled < NextLook)
        {
            return false;
        }

        var pairings = counted.Tally.Pairings;
        foreach (var open in pairings.Values.Where(pairing => pairing.Verdict == Verdict.Undecided).ToList())
        {
            pairings[open.Pairing] = open with { Verdict = schedule.Order.Stop!.Judge(open) };
        }

        var hasEnded = pairings.Values.All(pairing => pairing.Verdict != Verdict.Undecided);
        counted.Looks = hasEnded ? schedule.Order.Looks : counted.Looks + 1;
        counted.SkippedGames += (hasEnded ? schedule.Games.End : PastSkipped(Settled)) - Settled;
        return true;
    }

    /// <summary>
    /// For a reader of stored blocks, in place of sending them: counts a block if it is the next to be played, and
    /// takes the look that may follow it.
    /// </summary>
    public bool TryFollow(BlockSummary summary)
    {
        var isNext = !IsComplete && summary.Block.FirstGame == Settled;
        if (isNext)
        {
            Add(summary);
            TryLook();
        }

        return isNext;
    }

    private void Add(BlockSummary summary)
    {
        counted.Add(summary);
        counted.SkippedGames += PastSkipped(Settled) - Settled;
    }

    /// <summary>The first game from this one on whose pairing still plays, or else the next look.</summary>
    private long PastSkipped(long game)
    {
        while (game < NextLook && HasStopped(schedule.Order.Pairings[schedule.PlaceOf(game).Pairing]))
        {
            game = schedule.RoomFrom(game).End;
        }

        return game;
    }

    private bool HasStopped(Pairing pairing) =>
        counted.Tally.Pairings.TryGetValue(pairing, out var tally) && tally.Verdict != Verdict.Undecided;
}
