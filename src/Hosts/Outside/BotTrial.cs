using System.Diagnostics;
using System.Text;
using DistSim.Core.Bots;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Outside;

/// <summary>A line that a bot was sent, and the line that it answered, if it did.</summary>
internal sealed record BotExchange(string Sent, string? Answered);

/// <summary>A few games of one bot, played with no journal while its lines are watched.</summary>
internal sealed class BotTrial
{
    private const int MostPairings = 3;

    private readonly List<BotException> _failures = [];

    /// <param name="sweep">Has the bot among the players of its first tournament.</param>
    /// <param name="player">The bot's name.</param>
    /// <param name="repetitions">Of each of its first few pairings.</param>
    /// <param name="pool">Starts its processes.</param>
    public BotTrial(SweepPlan sweep, string player, int repetitions, BotPool pool)
    {
        var tournament = sweep.Tournament(0);
        var generation = Enumerable.Range(0, tournament.Generations).Select(tournament.Generation)
            .FirstOrDefault(candidate => candidate.Stage.Pairings.Any(pairing => pairing.Players.Contains(player)));
        if (generation is null)
        {
            return;
        }

        var segments = generation.Stage.Pairings
            .Where(pairing => pairing.Players.Contains(player))
            .Take(MostPairings)
            .Select(pairing => new Segment(pairing, FirstRepetition: 0, repetitions));
        var block = new Block(0, generation.Index, 0, [.. segments]);
        using var loans = pool.Open(sweep, sweep.Outline.Key);
        var watched = tournament.Players[player].Bot;
        var play = new BlockPlay(generation, block, BlockPlay.DefaultLanes, _ => null, async request =>
            await loans.LendAsync(request) is var lent && request.Bot == watched ? new Watched(lent, this) : lent);
        Games = [.. play.PlayToEnd().Games];
    }

    public IReadOnlyList<PlayedGame> Games { get; } = [];

    public BotExchange? First { get; private set; }

    /// <summary>The exchange in which a process first failed, if one did.</summary>
    public BotExchange? Fatal { get; private set; }

    /// <summary>Of whole processes. One that passes, or comes after a table's last move, costs no game.</summary>
    public IReadOnlyList<BotException> Failures => _failures;

    /// <summary>The standard error of the process that failed first, or else of the last.</summary>
    public string Errors { get; private set; } = "";

    public long Decisions { get; private set; }

    /// <summary>The time that it took over all its answers.</summary>
    public TimeSpan Took { get; private set; }

    private sealed class Watched(IBotChannel channel, BotTrial trial) : IBotChannel
    {
        private BotExchange? _last;

        public BatchSize BatchLimit => channel.BatchLimit;

        public int MostProbes => channel.MostProbes;

        public string Errors => channel.Errors;

        public long NumberGame() => channel.NumberGame();

        public async Task<ReadOnlyMemory<byte>> ExchangeAsync(ReadOnlyMemory<byte> batch, BatchSize size)
        {
            _last = new BotExchange(Encoding.UTF8.GetString(batch.Span).TrimEnd(), Answered: null);
            var began = Stopwatch.GetTimestamp();
            var answer = await channel.ExchangeAsync(batch, size);
            trial.Took += Stopwatch.GetElapsedTime(began);
            trial.Decisions += size.Decisions;
            _last = _last with { Answered = Encoding.UTF8.GetString(answer.Span) };
            trial.First ??= _last;
            return answer;
        }

        public void Release(bool isSuspect)
        {
            channel.Release(isSuspect);
            trial.Errors = trial.Fatal is null ? channel.Errors : trial.Errors;
        }

        public async Task DiscardAsync(BotException failure)
        {
            await channel.DiscardAsync(failure);
            trial.Errors = trial.Fatal is null ? channel.Errors : trial.Errors;
            trial.Fatal ??= _last;
            trial._failures.Add(failure);
        }
    }
}
