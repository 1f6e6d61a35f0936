using System.Collections.ObjectModel;
using DistSim.Core.Bots;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.People;

namespace DistSim.Core.Play;

/// <summary>The table that any game can use: one <see cref="IGameState{TView, TMove}"/> in each lane.</summary>
internal sealed class Table<TView, TMove> : ITable
{
    private readonly Game<TView, TMove> _game;
    private readonly bool _keepsNotes;
    private readonly bool _hasListeners;
    private readonly Pulse _pulse;
    private readonly Seat<TView, TMove>[] _seats;
    private readonly TMove[] _moves;
    private readonly Lane[] _playing;
    private int _playingCount;
    private int _step;

    public Table(Game<TView, TMove> game, TableSetup setup)
    {
        _game = game;
        _pulse = setup.Pulse;
        _keepsNotes = setup.KeepsNotes;
        _seats = [.. Enumerable.Range(0, game.Seats).Select(seat => SeatFor(seat, setup))];
        _moves = new TMove[game.Seats];
        Records = new GameRecords(setup.Lanes, game.Seats);
        _playing = new Lane[setup.Lanes];
        _hasListeners = Array.Exists(_seats, seat => seat is not StrategySeat<TView, TMove>);
        for (var index = 0; index < setup.Lanes; index++)
        {
            var tape = new TapeWriter();
            var chance = new RecordingChance(setup.Seeds.Chance(setup.FirstRepetition + index), tape);
            var state = game.Start(chance, _hasListeners ? new Broadcast(_seats, index) : null);
            _playing[index] = new Lane { Index = index, State = state, Tape = tape };
            AskOrFinish(index);
        }

        PrepareBots();
    }

    public SeatSet Waiting { get; private set; }

    public GameRecords Records { get; }

    public ISeat Seat(int seat) => _seats[seat];

    public void Advance()
    {
        var count = _playingCount;
        _playingCount = 0;
        Waiting = SeatSet.None;
        for (var position = 0; position < count; position++)
        {
            ref var lane = ref _playing[position];
            if (!CollectMoves(lane))
            {
                var forfeits = Forfeits(lane);
                Records.SetForfeits(lane.Index, forfeits);
                Finish(lane, forfeits.Seats());
                continue;
            }

            foreach (var seat in lane.Waiting)
            {
                _game.Write(_moves[seat], lane.Tape);
            }

            lane.State.Apply(_moves);
            AskOrFinish(position);
        }

        _step++;
        PrepareBots();
    }

    private void PrepareBots()
    {
        for (var seat = 0; _hasListeners && seat < _seats.Length; seat++)
        {
            if (_seats[seat] is BotSeat<TView, TMove> bot)
            {
                bot.Step = _step;
                Waiting = _playingCount == 0 && bot.HasEndings ? Waiting.With(seat) : Waiting;
            }
        }
    }

    private Seat<TView, TMove> SeatFor(int seat, TableSetup setup) => setup.Strategies[seat] switch
    {
        Func<BotSession> open => new BotSeat<TView, TMove>(_game.Notation!, open(), seat, setup),
        Func<IPerson> person => new PersonSeat<TView, TMove>(
            _game.Notation!, person(), move => _playing[0].State.IsLegal(seat, move), seat, setup),
        var create => new StrategySeat<TView, TMove>((Func<IStrategy<TView, TMove>>)create, seat, setup),
    };

    /// <summary>Hands out a lane's next views, and closes the gaps that finished lanes left before it.</summary>
    private void AskOrFinish(int position)
    {
        ref var lane = ref _playing[position];
        _pulse.Beat();
        lane.Waiting = lane.State.Waiting;
        if (lane.Waiting.IsEmpty)
        {
            Finish(lane, SeatSet.None);
            return;
        }

        foreach (var seat in lane.Waiting)
        {
            _seats[seat].Ask(lane.Index, lane.State.View(seat));
        }

        Waiting = new SeatSet(Waiting.Bits | lane.Waiting.Bits);
        if (position != _playingCount)
        {
            _playing[_playingCount] = lane;
        }

        _playingCount++;
    }

    private bool CollectMoves(in Lane lane)
    {
        foreach (var seat in lane.Waiting)
        {
            var move = _moves[seat] = _seats[seat].Move(lane.Index);
            if (_seats[seat].Fault(lane.Index) is not null || !lane.State.IsLegal(seat, move))
            {
                return false;
            }
        }

        return true;
    }

    private Forfeit[] Forfeits(in Lane lane)
    {
        var forfeits = new List<Forfeit>();
        foreach (var seat in lane.Waiting)
        {
            var move = _seats[seat].Move(lane.Index);
            if (_seats[seat].Fault(lane.Index) is { } fault)
            {
                forfeits.Add(new Forfeit(seat, fault.Kind, _step, fault.Reason));
            }
            else if (!lane.State.IsLegal(seat, move))
            {
                var refusal = $"{Spelling.Quote(move?.ToString() ?? "null")} is no legal move";
                var objection = _game.Notation?.Objection(lane.State.View(seat), move);
                var reason = objection is null ? refusal : $"{refusal}: {objection}";
                forfeits.Add(new Forfeit(seat, ForfeitKind.Illegal, _step, reason));
            }
        }

        return [.. forfeits];
    }

    private void Finish(in Lane lane, SeatSet forfeited)
    {
        lane.Tape.CopyTo(Records.AddTape(lane.Index, lane.Tape.Length));
        var scores = Records.Scores(lane.Index);
        scores.Clear();
        lane.State.Score(forfeited, scores);
        if (_keepsNotes)
        {
            Records.SetNotes(lane.Index, Notes(lane.Index));
        }

        for (var seat = 0; _hasListeners && seat < _seats.Length; seat++)
        {
            _seats[seat].End(lane.Index, [.. scores]);
        }
    }

    private byte[][] Notes(int lane) => Array.ConvertAll(_seats, seat => seat.Notes(lane));

    private struct Lane
    {
        public IGameState<TView, TMove> State;
        public TapeWriter Tape;
        public SeatSet Waiting;
        public int Index;
    }

    /// <summary>A story that is not kept, but passed to the seats that see each part of it.</summary>
    private sealed class Broadcast(Seat<TView, TMove>[] seats, int lane) : Collection<Happening>
    {
        protected override void InsertItem(int index, Happening item)
        {
            for (var seat = 0; seat < seats.Length; seat++)
            {
                if (item.Audience.Contains(seat))
                {
                    seats[seat].Hear(lane, item);
                }
            }
        }
    }
}
