using DistSim.Actors.Protocol;
using DistSim.Actors.Sweeps;
using DistSim.Core.Bots;
using DistSim.Core.Cutting;
using DistSim.Core.Results;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Tournaments;

/// <summary>
/// Decides what a tournament asks for during one generation: first the <see cref="ReuseAudit"/>, then the
/// <see cref="Opening"/>, then blocks and learning. It gives the messages, and sends none.
/// </summary>
internal sealed class GenerationRun
{
    /// <summary>Until a player has been measured, only this part of the window is filled with its games.</summary>
    private const int WindowPerGuess = 12;

    private readonly Paces _paces;
    private readonly ReuseAudit _audit;
    private readonly BlockCutter _cutter;
    private readonly WorkOrders _orders;
    private readonly SortedDictionary<int, LearningDone?> _learning = [];

    /// <param name="generation">What is played.</param>
    /// <param name="state">How far it had come.</param>
    /// <param name="stored">Blocks that the journal holds, whose cuts may not have been recorded.</param>
    /// <param name="donors">Where games may be taken from.</param>
    /// <param name="paces">The tournament's, which outlive the generation.</param>
    public GenerationRun(
        LiveGeneration generation, TournamentState state, IEnumerable<GameRange> stored, Donors donors, Paces paces)
    {
        (Plan, _paces) = (generation.Plan, paces);
        Opening = new Opening(Plan);
        List<GameRange> cuts = [.. state.RecoveredCuts, .. stored];
        if (state.Judged is not null || state.Results.SettledGames > 0 || cuts.Except(Opening.Debuts).Any())
        {
            Opening.Skip(state.Judged?.Benched.ToFaults() ?? []);
        }

        // Format 1 had no debuts, so its blocks may hold their games.
        var debuts = Opening.Debuts.Where(own => !cuts.Exists(cut => cut.First <= own.First && own.First < cut.End));
        Ledger = new TournamentLedger(Plan.Schedule, state.Results, cuts.Concat(debuts));
        var reusable = new ReusableGames(Plan, generation.Record, donors);
        _audit = new ReuseAudit(reusable);
        _cutter = new BlockCutter(Plan, paces, reusable);
        _orders = new WorkOrders(Plan, reusable, Opening);
        var readers = Plan.Stage.Learners.Select(learner => learner.Name).ToHashSet();
        foreach (var (index, _) in Plan.Tournament.Learners.Index().Where(each => readers.Contains(each.Item.Name)))
        {
            _learning[index] = null;
        }
    }

    public GenerationPlan Plan { get; }

    public Opening Opening { get; }

    public TournamentLedger Ledger { get; }

    public bool IsOver => Ledger.IsComplete && !_learning.ContainsValue(null);

    /// <summary>The checks or blocks to send now, and the cuts that must be recorded before they are.</summary>
    public (List<IMessage> Orders, List<GameRange> Cuts) TakeDue(RunTournament run, bool isRetry)
    {
        List<IMessage> orders = [.. _audit.TakeDue(run.Window).Select(check => _orders.Check(run.Key, check, isRetry))];
        if (_audit.IsComplete)
        {
            orders.AddRange(Opening.TakeDebuts(run.Window).Select(debut => _orders.Play(run.Key, debut, isRetry)));
            orders.AddRange(Opening.TakeAuditions().Select(audition => _orders.Check(run.Key, audition, isRetry)));
        }

        // Waiting until a quarter of the window is free lets one event record many cuts.
        var hasRoom = _audit.IsComplete && Opening.IsComplete && Ledger.InFlight <= run.Window * 3 / 4;
        var cuts = new List<GameRange>();
        while (hasRoom && Ledger.InFlight < run.Window && Ledger.TakeDue(Cut) is { } block)
        {
            orders.Add(_orders.Play(run.Key, block, isRetry));
            cuts.Add(block.Games);
        }

        return (orders, cuts);

        long Cut(GameRange room) => _cutter.Cut(room, Ledger.Unanswered < Math.Max(2, run.Window / WindowPerGuess));
    }

    /// <summary>The checks and blocks that were sent and have not been answered.</summary>
    public IEnumerable<IMessage> Repeat(TournamentKey key) =>
    [
        .. _audit.Awaited.Select(check => _orders.Check(key, check, isRetry: true)),
        .. Opening.AwaitedAuditions.Select(audition => _orders.Check(key, audition, isRetry: true)),
        .. Opening.AwaitedDebuts.Concat(Ledger.Awaited).Select(block => _orders.Play(key, block, isRetry: true)),
    ];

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
        .. _audit.Awaited.Select(check => new HaltCheck { Key = _orders.KeyOf(key, check) }),
        .. Opening.AwaitedAuditions.Select(audition => new HaltCheck { Key = _orders.KeyOf(key, audition) }),
        .. Opening.AwaitedDebuts.Concat(Ledger.Awaited).Select(due => new HaltBlock { Key = _orders.KeyOf(key, due) }),
        .. Plan.Tournament.Learners.Select((_, index) => new HaltLearner { Key = new() { Of = key, Learner = index } }),
    ];

    public bool Awaits(BlockKey block) =>
        block.Generation == Plan.Index && (Opening.Awaits(block.FirstGame) || Ledger.Awaits(block.FirstGame));

    public bool Awaits(LearningDone done) =>
        done.Generation == Plan.Index && _learning.TryGetValue(done.Key.Learner, out var answer) && answer is null;

    /// <summary>A debut comes twice: for the opening, and from the journal when the ledger reaches it.</summary>
    public void Count(BlockPlayed block, TimingData? timing)
    {
        Action<BlockSummary> count = Opening.Awaits(block.FirstGame) ? Opening.Count : Ledger.Count;
        count(block.ToSummary());
        if (timing is not null)
        {
            _paces.Record(Plan, timing.ToTiming());
        }
    }

    public void Count(LearningDone done) => _learning[done.Key.Learner] = done;

    /// <summary>An earlier incarnation's check may have the same number, so the whole key must match.</summary>
    public void Count(CheckDone done)
    {
        var key = done.Key;
        if (_audit.Awaited.Any(check => check.Number == key.Number && _orders.KeyOf(key.Of, check).Equals(key)))
        {
            _audit.Count(key.Number, done.Failed);
        }
        else if (Opening.AwaitedAuditions.FirstOrDefault(each => _orders.KeyOf(key.Of, each).Equals(key)) is { } heard)
        {
            Opening.Count(heard, hasFailed: done.Failed.Count > 0);
        }
    }

    public GenerationFinished ToEvent() => new()
    {
        Results = Ledger.Counted.ToData(),
        Stage = Plan.Stage.Name ?? "",
        Metrics = { _learning.Values.SelectMany(done => done!.Metrics) },
        IsLast = Plan.Index == Plan.Tournament.Generations - 1,
    };
}
