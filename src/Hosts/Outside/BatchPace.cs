using DistSim.Core.Bots;

namespace DistSim.Outside;

/// <summary>
/// How many requests one bot, with its parameters and in one game, answers in a third of its time-out. All its
/// processes share it. A batch that is late all the same costs time and no game, so it need not be exact.
/// </summary>
internal sealed class BatchPace(Bot bot)
{
    private const int Growth = 8;
    private const int FewestProbes = 4;

    /// <summary>What the search for a failing game may spend on small batches, to start fewer processes.</summary>
    private static readonly TimeSpan ProbingTime = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();
    private TimeSpan _quickest = ProbingTime;

    /// <summary>A bot with a concurrency has said how many decisions it takes at once.</summary>
    public BatchSize Limit { get; private set; } = new(bot.Concurrency ?? 1, Endings: 1);

    public int MostProbes => (int)Math.Clamp(ProbingTime / _quickest, FewestProbes, int.MaxValue);

    public void Answered(BatchSize size, TimeSpan took)
    {
        lock (_lock)
        {
            var decisions = Fit(Limit.Decisions, size.Decisions, took);
            _quickest = took < _quickest ? took : _quickest;
            Limit = new BatchSize(
                bot.Concurrency is null ? decisions : Math.Max(decisions, Limit.Decisions),
                Fit(Limit.Endings, size.Endings, took));
        }
    }

    public void WasLate(BatchSize size)
    {
        lock (_lock)
        {
            Limit = new BatchSize(Lower(Limit.Decisions, size.Decisions), Lower(Limit.Endings, size.Endings));
        }

        static int Lower(int limit, int asked) => asked > 1 ? Math.Clamp(asked / Growth, 1, limit) : limit;
    }

    private int Fit(int limit, int asked, TimeSpan took)
    {
        var fitting = Math.Ceiling(asked * (bot.Timeout / 3 / took));
        return asked > 0 && (asked >= limit || fitting < asked)
            ? (int)Math.Clamp(fitting, 1, (double)Growth * asked)
            : limit;
    }
}
