using DistSim.Core.Bots;
using DistSim.Core.Learning;
using DistSim.Core.Results;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Play;

/// <summary>
/// A block being played. It keeps as many tables open as fit in its lanes, and gathers for each player the seats that
/// wait on it. The caller alternates between <see cref="Step"/> and having each of <see cref="Waiting"/> decide.
/// </summary>
internal sealed class BlockPlay : IDisposable
{
    public const int DefaultLanes = 512;

    private readonly GenerationPlan _generation;
    private readonly Block _block;
    private readonly BotLender? _bots;
    private readonly Dictionary<string, Turn> _turns = [];
    private readonly Dictionary<string, Delegate> _strategies = [];
    private readonly List<OpenTable> _open = [];
    private readonly List<Turn> _waiting = [];
    private readonly GameRecords _records;
    private readonly Func<string, Model?> _models;
    private readonly int _lanes;
    private Queue<TablePlan>? _unopened;
    private bool[]? _isReused;
    private int _freeLanes;

    /// <param name="generation">The generation that the block belongs to.</param>
    /// <param name="block">What to play.</param>
    /// <param name="lanes">The most games in progress at once. It changes no result.</param>
    /// <param name="models">Gives a learner's model for this generation, or null before its first.</param>
    /// <param name="bots">Needed if the block has outside bots.</param>
    public BlockPlay(
        GenerationPlan generation, Block block, int lanes, Func<string, Model?> models, BotLender? bots = null)
    {
        _bots = bots;
        _generation = generation;
        _block = block;
        _models = models;
        _freeLanes = _lanes = lanes;
        _records = new GameRecords(block.Games, generation.Stage.Game.Seats);
    }

    /// <summary>Of each player that has sat down so far, by name.</summary>
    public IReadOnlyDictionary<string, Turn> Turns => _turns;

    public int ReusedGames { get; private set; }

    /// <summary>The players that must decide before the next step.</summary>
    public IReadOnlyList<Turn> Waiting => _waiting;

    /// <summary>Complete once <see cref="Step"/> has returned false.</summary>
    public PlayedBlock Result => new(_block, _records);

    /// <summary>
    /// Before the first step, takes a game from another sweep in place of playing it. A game that a bot forfeited is
    /// played all the same, since what made it fail may have passed.
    /// </summary>
    /// <param name="game">Its place in the block.</param>
    /// <param name="pairing">Who met in it.</param>
    /// <param name="lent">Where it is stored.</param>
    public void Reuse(int game, Pairing pairing, LentGame lent)
    {
        if (lent.Records.Forfeits(lent.Index).Length == 0 || !HasBots(pairing))
        {
            _records.Take(game, lent.Records, lent.Index, _generation.Stage.KeepsNotes);
            (_isReused ??= new bool[_records.Count])[game] = true;
            ReusedGames++;
        }
    }

    /// <summary>Makes the moves that were decided, and returns whether any game goes on.</summary>
    public bool Step()
    {
        _waiting.Clear();
        var stillOpen = 0;
        for (var index = 0; index < _open.Count; index++)
        {
            var table = _open[index];
            table.Table.Advance();
            if (AskOrClose(table))
            {
                _open[stillOpen++] = table;
            }
        }

        _open.RemoveRange(stillOpen, _open.Count - stillOpen);
        _unopened ??= new Queue<TablePlan>(PlanTables());
        while (_unopened.TryPeek(out var next) && next.Room <= _freeLanes)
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

    private bool HasBots(Pairing pairing) =>
        pairing.Players.Any(name => _generation.Tournament.Players[name].Bot is not null);

    /// <summary>A table for each run of a seating's repetitions that is still to be played, as wide as fits.</summary>
    private IEnumerable<TablePlan> PlanTables()
    {
        var offset = 0;
        foreach (var segment in _block.Segments)
        {
            var rotations = segment.Pairing.Rotations;
            for (var rotation = 0; rotation < rotations; rotation++)
            {
                for (var done = 0; done < segment.Repetitions;)
                {
                    var record = offset + (done * rotations) + rotation;
                    var width = CountToPlay(record, rotations, Math.Min(_lanes, segment.Repetitions - done));
                    if (width > 0)
                    {
                        var seating = segment.Pairing.Seating(rotation);
                        yield return new TablePlan(seating, segment.FirstRepetition + done, width, record, rotations)
                        {
                            Room = HasBots(segment.Pairing) ? _lanes : width,
                        };
                    }

                    done += Math.Max(1, width);
                }
            }

            offset += segment.Games;
        }
    }

    /// <summary>How many games in a row, up to a limit, have not been reused.</summary>
    private int CountToPlay(int first, int stride, int most)
    {
        var count = _isReused is null ? most : 0;
        while (count < most && !_isReused![first + (count * stride)])
        {
            count++;
        }

        return count;
    }

    private OpenTable Open(TablePlan plan)
    {
        _freeLanes -= plan.Room;
        foreach (var player in plan.Seating.Distinct())
        {
            SitDown(player).Games += plan.Lanes;
        }

        var turns = plan.Seating.Select(player => _turns[player]).ToArray();
        var setup = new TableSetup(
            [.. plan.Seating.Select(player => _strategies.GetValueOrDefault(player) ?? BotAt(player, plan.Seating))],
            _generation.Seeds(plan.Seating),
            plan.FirstRepetition,
            plan.Lanes,
            _generation.Stage.KeepsNotes);
        return new OpenTable(_generation.Stage.Game.OpenTable(setup), turns, plan);
    }

    private Turn SitDown(string name)
    {
        if (_turns.TryGetValue(name, out var turn))
        {
            return turn;
        }

        if (_generation.Tournament.Players[name] is { Bot: null } player)
        {
            var learned = player.Learner is null ? null : _models(player.Learner);
            _strategies[name] = player.Prepare(_generation.Stage.Game, learned);
        }

        return _turns[name] = new Turn(_turns.Count);
    }

    private Func<BotSession> BotAt(string player, IReadOnlyList<string> seating)
    {
        var bot = _generation.Tournament.Players[player].Bot!;
        var lend = _bots ?? throw new InvalidOperationException($"Nothing here can start the bot {player}.");
        var game = _generation.Stage.GameSettings;
        return () => new BotSession(lend(bot, game, seating), game, bot.Parameters);
    }

    private bool AskOrClose(OpenTable open)
    {
        var (table, turns, plan) = open;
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

        _freeLanes += plan.Room;
        using var records = table.Records;
        records.CopyTo(_records, plan.FirstRecord, plan.RecordStride);
        return false;
    }

    private sealed record TablePlan(
        IReadOnlyList<string> Seating, long FirstRepetition, int Lanes, int FirstRecord, int RecordStride)
    {
        /// <summary>
        /// The lanes that it keeps from other tables. One with a bot takes them all, so that one process serves a seat
        /// from table to table, and its failure costs no game against other opponents.
        /// </summary>
        public required int Room { get; init; }
    }

    private sealed record OpenTable(ITable Table, Turn[] Turns, TablePlan Plan);
}
