using System.Buffers;
using System.Text.Json;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Play;

namespace DistSim.Core.Bots;

/// <summary>
/// Puts a seat's decisions to an outside bot, as many lanes in a batch as the bot can answer in time. When its process
/// fails, every lane that needs a move gets a fault, and the session tells whoever may play those games again.
/// </summary>
internal sealed class BotSeat<TView, TMove> : Seat<TView, TMove>
{
    private const int MostMovesQuoted = 8;

    private readonly Notation<TView, TMove> _notation;
    private readonly BotSession _session;
    private readonly int _seat;
    private readonly BotGame[] _games;
    private readonly List<int> _ended = [];
    private readonly ArrayBufferWriter<byte> _line = new();
    private IBotChannel _channel = null!;
    private int _unfinished;
    private Fault? _failure;

    public BotSeat(Notation<TView, TMove> notation, BotSession session, int seat, TableSetup setup)
        : base(seat, setup)
    {
        _notation = notation;
        _session = session;
        _seat = seat;
        _games = [.. Enumerable.Range(0, setup.Lanes).Select(_ => new BotGame())];
        _unfinished = setup.Lanes;
        _failure = session.Benched;
    }

    /// <summary>Whether it has yet to be told that some games have ended.</summary>
    public bool HasEndings => _ended.Count > 0 && _failure is null;

    /// <summary>The steps that its table has taken.</summary>
    public int Step { get; set; }

    public override void Hear(int lane, Happening happening) => _games[lane].Seen.Add(happening);

    public override void End(int lane, double[] scores)
    {
        _games[lane].Scores = scores;
        _ended.Add(lane);
        _unfinished--;
    }

    public override void Decide() => DecideAsync().GetAwaiter().GetResult();

    /// <summary>Endings travel with the decisions, and whatever are left of them once every game is over.</summary>
    public override async Task DecideAsync()
    {
        var asked = TakeAsked();
        while (_failure is null && (!asked.IsEmpty || (_unfinished == 0 && HasEndings)))
        {
            _channel = await _session.OpenAsync();
            var most = _session.Scrutiny?.Step == Step ? _session.Scrutiny.Requests : int.MaxValue;
            var endings = Math.Min(Math.Min(_ended.Count, _channel.BatchLimit.Endings), most);
            var batch = asked[..Math.Min(Math.Min(asked.Length, _channel.BatchLimit.Decisions), most - endings)];
            asked = await TryExchangeAsync(batch, endings) ? asked[batch.Length..] : asked;
        }

        foreach (var lane in asked.Span)
        {
            Lanes[lane].Fault = _failure;
        }
    }

    private async Task<bool> TryExchangeAsync(ReadOnlyMemory<int> asked, int endings)
    {
        try
        {
            var line = await _channel.ExchangeAsync(Write(asked.Span, endings), new BatchSize(asked.Length, endings));
            using var answer = BotAnswer.Read(line, asked.Length);
            Take(asked.Span, answer);
            _ended.RemoveRange(0, endings);
            return true;
        }
        catch (BotException failure)
        {
            await _session.DiscardAsync(failure);
            _failure = FaultOf(failure.Kind, failure.Message);
            if (_unfinished > 0)
            {
                _session.Breakdown = new Breakdown(Step, [.. _ended[..endings], .. asked.Span], _channel.MostProbes);
            }

            return false;
        }
    }

    private ReadOnlyMemory<byte> Write(ReadOnlySpan<int> asked, int endings)
    {
        using var batch = new BatchWriter(_session.Request, _seat, _line);
        foreach (var lane in _ended.Take(endings))
        {
            BeginRequest(batch, lane);
            batch.EndWithScores(_games[lane].Scores);
        }

        foreach (var lane in asked)
        {
            BeginRequest(batch, lane);
            _games[lane].Legal = _notation.Legal(Lanes[lane].View);
            batch.EndWithDecision(_notation.Show(Lanes[lane].View), _games[lane].Legal);
        }

        return batch.EndLine();
    }

    private void Take(ReadOnlySpan<int> asked, JsonDocument answer)
    {
        var next = 0;
        foreach (var move in answer.RootElement.GetProperty("moves"u8).EnumerateArray())
        {
            if (move.ValueKind == JsonValueKind.Null && BotAnswer.ErrorFor(answer, next) is { } error)
            {
                Lanes[asked[next]].Fault = new Fault(ForfeitKind.Crash, $"it failed with:\n{error}");
                _session.Errors.Add(asked[next++]);
            }
            else
            {
                Take(asked[next++], move);
            }
        }
    }

    private void BeginRequest(BatchWriter batch, int lane)
    {
        var game = _games[lane];
        int? seed = game.Number is null ? (int)(Lanes[lane].Rng.NextBits() >> 33) : null;
        batch.BeginRequest(game.Number ??= _channel.NumberGame(), seed, game.Seen);
        game.Seen.Clear();
    }

    private void Take(int index, JsonElement answer)
    {
        ref var lane = ref Lanes[index];
        var legal = _games[index].Legal;
        try
        {
            for (var move = 0; move < legal.Count && answer.ValueKind == JsonValueKind.String; move++)
            {
                if (answer.ValueEquals(legal[move].Name))
                {
                    lane.Move = legal[move].Move;
                    return;
                }
            }

            if (_notation.TryRead(lane.View, answer, out lane.Move!))
            {
                return;
            }
        }
        catch (InvalidOperationException)
        {
            // JSON can spell half of a surrogate pair, which is no text and so no move.
        }

        var names = legal.Take(MostMovesQuoted).Select(move => $"\"{move.Name}\"");
        var choice = string.Join(", ", legal.Count > MostMovesQuoted ? names.Append("…") : names);
        var reason = $"its move {Spelling.Quote(answer.GetRawText())} is none of {choice}";
        lane.Fault = FaultOf(ForfeitKind.Illegal, reason);
    }

    private Fault FaultOf(ForfeitKind kind, string reason) =>
        new(kind, _channel.Errors is [_, ..] errors ? $"{reason}. Its standard error ends:\n{errors}" : reason);

    /// <summary>One game, as the bot knows it.</summary>
    private sealed class BotGame
    {
        /// <summary>Null until the bot has been told of the game.</summary>
        public long? Number { get; set; }

        /// <summary>What the bot has yet to be told.</summary>
        public List<Happening> Seen { get; } = [];

        public IReadOnlyList<NamedMove<TMove>> Legal { get; set; } = [];

        public double[] Scores { get; set; } = [];
    }
}
