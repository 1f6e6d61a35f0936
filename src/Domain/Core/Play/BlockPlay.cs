using DistSim.Core.Bots;
using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Core.People;
using DistSim.Core.Results;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Play;

/// <summary>
/// A block being played. It keeps as many tables open as fit in its lanes, and gathers for each player the seats that
/// wait on it. The caller alternates between <see cref="Step"/> and having each of <see cref="Waiting"/> decide.
/// </summary>
/// <param name="generation">The generation that the block belongs to.</param>
/// <param name="block">What to play.</param>
/// <param name="lanes">The most games in progress at once. It changes no result.</param>
/// <param name="models">Gives a learner's model for this generation, or null before its first.</param>
/// <param name="bots">Needed if the block has outside bots.</param>
internal sealed class BlockPlay(
    GenerationPlan generation, Block block, int lanes, Func<string, Model?> models, BotLender? bots = null)
    : IDisposable
{
    public const int DefaultLanes = 512;

    private readonly TablePlanner _planner = new(generation, block, lanes);
    private readonly GameRecords _records = new(block.Games, generation.Stage.Game.Seats);
    private readonly Dictionary<string, Turn> _turns = [];
    private readonly Dictionary<string, Delegate> _strategies = [];
    private readonly List<OpenTable> _open = [];
    private readonly List<Turn> _waiting = [];
    private Queue<TablePlan>? _unopened;
    private int _usedLanes;

    /// <summary>The bots that are not asked, with what each forfeits with.</summary>
    public IReadOnlyDictionary<string, Fault> Benched { get; set; } = new Dictionary<string, Fault>();

    /// <summary>A bot that is on trial from the start, in a block whose segments have one repetition each.</summary>
    public string? OnTrial { get; set; }

    /// <summary>Plays a person's seat. That game is never begun again, so all its bots are on trial.</summary>
    public IPerson? Person { get; init; }

    /// <summary>Of each player that has sat down so far, by name.</summary>
    public IReadOnlyDictionary<string, Turn> Turns => _turns;

    /// <summary>The bots whose process has failed, or reported an error, in a game that it played alone.</summary>
    public HashSet<string> FailedAlone { get; } = [];

    public int ReusedGames { get; private set; }

    public Pulse Pulse { get; } = new();

    /// <summary>The players that must decide before the next step.</summary>
    public IReadOnlyList<Turn> Waiting => _waiting;

    /// <summary>Complete once <see cref="Step"/> has returned false.</summary>
    public PlayedBlock Result => new(block, _records);

    /// <summary>
    /// Before the first step, takes a game that was played before. One that a bot forfeited is played all the same,
    /// since what made it fail may have passed.
    /// </summary>
    /// <param name="game">Its place in the block.</param>
    /// <param name="pairing">Who met in it.</param>
    /// <param name="lent">Where it is stored.</param>
    /// <param name="isOwn">Whether this very sweep played it, so that it does not count as reused.</param>
    public void Reuse(int game, Pairing pairing, LentGame lent, bool isOwn)
    {
        var isForfeit = lent.Records.Forfeits(lent.Index).Length > 0 && generation.BotsAt(pairing.Players).Any();
        if (!isForfeit && (isOwn || Benched.Count == 0 || !pairing.Players.Any(Benched.ContainsKey)))
        {
            _records.Take(game, lent.Records, lent.Index, generation.Stage.KeepsNotes);
            _planner.LeaveOut(game);
            ReusedGames += isOwn ? 0 : 1;
        }
    }

    /// <summary>Makes the moves that were decided, and returns whether any game goes on.</summary>
    public bool Step()
    {
        _unopened ??= new Queue<TablePlan>(_planner.Tables().Select(PutOnTrial));
        _waiting.Clear();
        var stillOpen = 0;
        for (var index = 0; index < _open.Count; index++)
        {
            var table = _open[index];
            if (!BreakOff(table))
            {
                table.Table.Advance();
                if (AskOrClose(table))
                {
                    _open[stillOpen++] = table;
                }
            }
        }

        _open.RemoveRange(stillOpen, _open.Count - stillOpen);
        while (_usedLanes < lanes && _unopened.TryPeek(out var next) && _usedLanes + RoomFor(next) <= lanes)
        {
            var table = Open(_unopened.Dequeue());
            if (AskOrClose(table))
            {
                _open.Add(table);
            }
        }

        return _open.Count > 0;
    }

    /// <summary>Plays on this thread, for a caller that has no actors.</summary>
    public PlayedBlock PlayToEnd()
    {
        while (Step())
        {
            _waiting.ForEach(turn => turn.Decide());
        }

        return Result;
    }

    /// <summary>Ends the life of <see cref="Result"/> too.</summary>
    public void Dispose() => _records.Dispose();

    private TablePlan PutOnTrial(TablePlan plan) => OnTrial is null && Person is null
        ? plan
        : plan.Trial(lane: 0, Pairing.SeatsOf(plan.Seating, player => player == OnTrial || Person is not null));

    /// <summary>A table with a bot takes all the lanes, so one process serves a seat from table to table.</summary>
    private int RoomFor(TablePlan plan) => plan.HasBots ? lanes : plan.Lanes;

    private OpenTable Open(TablePlan plan)
    {
        _usedLanes += RoomFor(plan);
        foreach (var player in plan.Seating.Distinct())
        {
            SitDown(player).Games += plan.IsReplay ? 0 : plan.Lanes;
        }

        BotSession?[] sessions = plan.HasBots ? [.. plan.Seating.Select((_, seat) => SessionAt(plan, seat))] : [];
        var seated = plan.Seating.Select((player, seat) =>
            _strategies.GetValueOrDefault(player) ?? new Func<BotSession>(() => sessions[seat]!));
        var setup = new TableSetup(
            [.. seated], generation.Seeds(plan.Seating), plan.FirstRepetition, plan.Lanes, generation.Stage.KeepsNotes)
        {
            Pulse = Pulse,
        };
        var turns = plan.Seating.Select(player => _turns[player]).ToArray();
        return new OpenTable(generation.Stage.Game.OpenTable(setup), turns, plan, sessions);
    }

    private Turn SitDown(string name)
    {
        if (_turns.TryGetValue(name, out var turn))
        {
            return turn;
        }

        var player = generation.Tournament.Players[name];
        if (player.IsPerson)
        {
            _strategies[name] = () => Person ?? throw new InvalidOperationException($"Nothing here can ask {name}.");
        }
        else if (player.Bot is null)
        {
            var learned = player.Learner is null ? null : models(player.Learner);
            _strategies[name] = player.Prepare(generation.Stage.Game, learned);
        }

        return _turns[name] = new Turn(_turns.Count, player);
    }

    private BotSession? SessionAt(TablePlan plan, int seat)
    {
        var player = plan.Seating[seat];
        if (generation.Tournament.Players[player].Bot is not { } bot)
        {
            return null;
        }

        var lend = bots ?? throw new InvalidOperationException($"Nothing here can start the bot {player}.");
        return new BotSession(new BotRequest(bot, generation.Stage.GameSettings, plan.OnTrial.Contains(seat)), lend)
        {
            Scrutiny = plan.Scrutiny,
            Benched = Benched.GetValueOrDefault(player),
        };
    }

    /// <summary>Drops a table at which a process that is not on trial has failed, and plans its games again.</summary>
    private bool BreakOff(OpenTable open)
    {
        for (var seat = 0; seat < open.Sessions.Length; seat++)
        {
            if (open.Sessions[seat] is { IsOnTrial: false, Breakdown: { } breakdown })
            {
                Leave(open, open.Plan.After(breakdown, seat));
                open.Table.Records.Dispose();
                return true;
            }
        }

        return false;
    }

    private bool AskOrClose(OpenTable open)
    {
        var (table, turns, plan, sessions) = open;
        foreach (var seat in table.Waiting)
        {
            if (turns[seat].IsEmpty)
            {
                _waiting.Add(turns[seat]);
            }

            turns[seat].Add(table.Seat(seat));
        }

        if (!table.Waiting.IsEmpty)
        {
            return true;
        }

        using var records = table.Records;
        records.CopyTo(_records, plan.FirstRecord, plan.RecordStride);
        Leave(open, sessions.Length == 0 ? [] : TrialsAfter(open));
        return false;
    }

    /// <summary>A trial for each game in which a bot that was not on trial reported an error.</summary>
    private IEnumerable<TablePlan> TrialsAfter(OpenTable open)
    {
        var doubts = new Dictionary<int, SeatSet>();
        foreach (var (seat, session) in open.Sessions.Index())
        {
            if (session is { IsOnTrial: false })
            {
                session.Errors.ForEach(lane => doubts[lane] = doubts.GetValueOrDefault(lane).With(seat));
            }
            else if (session is { Breakdown: not null } or { Errors.Count: > 0 })
            {
                FailedAlone.Add(open.Plan.Seating[seat]);
            }
        }

        return doubts.Select(doubt => open.Plan.Trial(doubt.Key, doubt.Value));
    }

    private void Leave(OpenTable open, IEnumerable<TablePlan> again)
    {
        _usedLanes -= RoomFor(open.Plan);
        Array.ForEach(open.Sessions, session => session?.Close());
        foreach (var plan in again)
        {
            _records.SetForfeits(plan.FirstRecord, []);
            _unopened!.Enqueue(plan);
        }
    }

    private sealed record OpenTable(ITable Table, Turn[] Turns, TablePlan Plan, BotSession?[] Sessions);
}
