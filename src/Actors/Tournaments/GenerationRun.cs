using DistSim.Actors.Protocol;
using DistSim.Actors.Sweeps;
using DistSim.Core.Cutting;
using DistSim.Core.Results;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Tournaments;

/// <summary>
/// Decides what a tournament asks of its checks, matches and learners during one generation. It gives the messages, and
/// sends none.
/// </summary>
internal sealed class GenerationRun
{
    /// <summary>Until a player has been measured, only this part of the window is filled with its games.</summary>
    private const int WindowPerGuess = 12;

    private readonly Paces _paces;
    private readonly ReusableGames _reusable;
    private readonly ReuseAudit _audit;
    private readonly BlockCutter _cutter;
    private readonly SortedDictionary<int, LearningDone?> _learning = [];

    /// <param name="generation">What is played.</param>
    /// <param name="ledger">What has been cut and counted.</param>
    /// <param name="donors">Where games may be taken from.</param>
    /// <param name="paces">The tournament's, which outlive the generation.</param>
    public GenerationRun(LiveGeneration generation, TournamentLedger ledger, Donors donors, Paces paces)
    {
        (Plan, Ledger, _paces) = (generation.Plan, ledger, paces);
        _reusable = new ReusableGames(Plan, generation.Record, donors);
        _audit = new ReuseAudit(_reusable);
        _cutter = new BlockCutter(Plan, paces, _reusable);
        var readers = Plan.Stage.Learners.Select(learner => learner.Name).ToHashSet();
        foreach (var (index, _) in Plan.Tournament.Learners.Index().Where(each => readers.Contains(each.Item.Name)))
        {
            _learning[index] = null;
        }
    }

    public GenerationPlan Plan { get; }

    public TournamentLedger Ledger { get; }

    public bool IsOver => Ledger.IsComplete && !_learning.ContainsValue(null);

    /// <summary>The checks or blocks to send now, and the cuts that must be recorded before they are.</summary>
    public (List<IMessage> Orders, List<GameRange> Cuts) TakeDue(RunTournament run, bool isRetry)
    {
        List<IMessage> orders = [.. _audit.TakeDue(run.Window).Select(check => Check(run.Key, check, isRetry))];
        var cuts = new List<GameRange>();

        // Waiting until a quarter of the window is free lets one event record many cuts.
        var hasRoom = _audit.IsComplete && Ledger.InFlight <= run.Window * 3 / 4;
        while (hasRoom && Ledger.InFlight < run.Window && Ledger.TakeDue(Cut) is { } block)
        {
            orders.Add(Play(run.Key, block, isRetry));
            cuts.Add(block.Games);
        }

        return (orders, cuts);

        long Cut(GameRange room) => _cutter.Cut(room, Ledger.Unanswered < Math.Max(2, run.Window / WindowPerGuess));
    }

    /// <summary>The checks and blocks that were sent and have not been answered.</summary>
    public IEnumerable<IMessage> Repeat(TournamentKey key) => _audit.Awaited
        .Select(IMessage (check) => Check(key, check, isRetry: true))
        .Concat(Ledger.Awaited.Select(block => Play(key, block, isRetry: true)));

    /// <summary>Tells each learner that has not finished how far it can read.</summary>
    public IEnumerable<IMessage> Teach(TournamentKey key, bool isRetry) =>
        from learner in _learning
        where learner.Value is null && Ledger.Counted.SettledGames > 0
        select new Learn
        {
            Key = new LearnerKey { Of = key, Learner = learner.Key },
            Generation = Plan.Index,
            Settled = Ledger.Settled,
            IsRetry = isRetry,
        };

    /// <summary>Stops everything that may be at work for the tournament.</summary>
    public IEnumerable<IMessage> Halt(TournamentKey key) =>
    [
        .. _audit.Awaited.Select(check => new HaltCheck { Key = KeyOf(key, check) }),
        .. Ledger.Awaited.Select(block => new HaltBlock { Key = KeyOf(key, block) }),
        .. Plan.Tournament.Learners.Select((_, index) => new HaltLearner { Key = new() { Of = key, Learner = index } }),
    ];

    public bool Awaits(BlockKey block) => block.Generation == Plan.Index && Ledger.Awaits(block.FirstGame);

    public bool Awaits(LearningDone done) =>
        done.Generation == Plan.Index && _learning.TryGetValue(done.Key.Learner, out var answer) && answer is null;

    public void Count(BlockPlayed block, TimingData? timing)
    {
        Ledger.Count(block.ToSummary());
        if (timing is not null)
        {
            _paces.Record(Plan, timing.ToTiming());
        }
    }

    public void Count(LearningDone done) => _learning[done.Key.Learner] = done;

    /// <summary>An earlier incarnation's check may have the same number, and other probes.</summary>
    public void Count(ReuseChecked done)
    {
        if (_audit.Awaited.Any(check => check.Number == done.Key.Number && KeyOf(done.Key.Of, check).Equals(done.Key)))
        {
            _audit.Count(done.Key.Number, done.Differing);
        }
    }

    public GenerationFinished ToEvent() => new()
    {
        Results = Ledger.Counted.ToData(),
        Stage = Plan.Stage.Name ?? "",
        Metrics = { _learning.Values.SelectMany(done => done!.Metrics) },
        IsLast = Plan.Index == Plan.Tournament.Generations - 1,
    };

    private PlayBlock Play(TournamentKey key, DueBlock block, bool isRetry) => new()
    {
        Key = KeyOf(key, block),
        IsRetry = isRetry,
        Loans = { _reusable.Find(block.Games).Select(MessageCodec.ToData) },
    };

    private CheckReuse Check(TournamentKey key, Spotcheck check, bool isRetry) =>
        new() { Key = KeyOf(key, check), IsRetry = isRetry };

    private BlockKey KeyOf(TournamentKey key, DueBlock block) => new()
    {
        Of = key,
        Generation = Plan.Index,
        Number = block.Number,
        FirstGame = block.Games.First,
        Games = block.Games.Count,
    };

    private CheckKey KeyOf(TournamentKey key, Spotcheck check) => new()
    {
        Of = key,
        Generation = Plan.Index,
        Number = check.Number,
        Probes = { check.Probes.Select(MessageCodec.ToData) },
    };
}
