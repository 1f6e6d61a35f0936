using System.Diagnostics;
using System.Text;
using DistSim.Core.Bots;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Outside;

/// <summary>A line that a bot was sent, and the line that it answered, if it did.</summary>
internal sealed record BotExchange(string Sent, string? Answered);

/// <summary>A process that failed, or an error that it reported. Either costs a game only if it recurs alone.</summary>
/// <param name="Exchange">Where it happened.</param>
/// <param name="Reason">With the bot's own last words.</param>
/// <param name="HadOnlyEndings">Whether the batch asked for no move.</param>
internal sealed record BotFailure(BotExchange Exchange, string Reason, bool HadOnlyEndings);

/// <summary>A few games of one bot, played with no journal while its lines are watched.</summary>
internal sealed class BotTrial
{
    private const int MostPairings = 3;

    private readonly List<BotFailure> _failures = [];

    private BotTrial()
    {
    }

    public IReadOnlyList<PlayedGame> Games { get; private set; } = [];

    public BotExchange? First { get; private set; }

    public IReadOnlyList<BotFailure> Failures => _failures;

    public long Decisions { get; private set; }

    /// <summary>The time that it took over all its answers.</summary>
    public TimeSpan Took { get; private set; }

    /// <param name="sweep">Has the bot among the players of its first tournament.</param>
    /// <param name="player">The bot's name.</param>
    /// <param name="repetitions">Of each of its first few pairings.</param>
    /// <param name="pool">Starts its processes.</param>
    public static BotTrial Play(SweepPlan sweep, string player, int repetitions, BotPool pool)
    {
        var trial = new BotTrial();
        var tournament = sweep.Tournament(0);
        var generation = Enumerable.Range(0, tournament.Generations).Select(tournament.Generation)
            .FirstOrDefault(candidate => candidate.Stage.Pairings.Any(pairing => pairing.Players.Contains(player)));
        if (generation is null)
        {
            return trial;
        }

        var segments = generation.Stage.Pairings
            .Where(pairing => pairing.Players.Contains(player))
            .Take(MostPairings)
            .Select(pairing => new Segment(pairing, FirstRepetition: 0, repetitions));
        var block = new Block(0, generation.Index, 0, [.. segments]);
        using var loans = pool.Open(sweep, sweep.Outline.Key);
        var watched = tournament.Players[player].Bot;
        var play = new BlockPlay(generation, block, BlockPlay.DefaultLanes, _ => null, async request =>
            await loans.LendAsync(request) is var lent && request.Bot == watched ? new Watched(lent, trial) : lent);
        trial.Games = [.. play.PlayToEnd().Games];
        return trial;
    }

    private sealed class Watched(IBotChannel channel, BotTrial trial) : IBotChannel
    {
        private BotExchange _last = new("", null);
        private BatchSize _lastSize;

        public BatchSize BatchLimit => channel.BatchLimit;

        public int MostProbes => channel.MostProbes;

        public string Errors => channel.Errors;

        public long NumberGame() => channel.NumberGame();

        public async Task<ReadOnlyMemory<byte>> ExchangeAsync(ReadOnlyMemory<byte> batch, BatchSize size)
        {
            (_last, _lastSize) = (new BotExchange(Encoding.UTF8.GetString(batch.Span).TrimEnd(), Answered: null), size);
            var began = Stopwatch.GetTimestamp();
            var line = await channel.ExchangeAsync(batch, size);
            trial.Took += Stopwatch.GetElapsedTime(began);
            trial.Decisions += size.Decisions;
            _last = _last with { Answered = Encoding.UTF8.GetString(line.Span) };
            trial.First ??= _last;
            using var answer = BotAnswer.Read(line, size.Decisions);
            trial._failures.AddRange(Enumerable.Range(0, size.Decisions)
                .Select(move => BotAnswer.ErrorFor(answer, move))
                .OfType<string>()
                .Select(error => new BotFailure(_last, $"it reported an error:\n{error}", HadOnlyEndings: false)));
            return line;
        }

        public void Release(bool isSuspect) => channel.Release(isSuspect);

        public async Task DiscardAsync(BotException failure)
        {
            await channel.DiscardAsync(failure);
            var lastWords = Errors is [_, ..] errors ? $". Its standard error ends:\n{errors}" : "";
            trial._failures.Add(new BotFailure(_last, failure.Message + lastWords, _lastSize.Decisions == 0));
        }
    }
}
