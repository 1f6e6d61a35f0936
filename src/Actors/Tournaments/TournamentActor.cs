using System.Diagnostics;
using Akka.Persistence;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;

namespace DistSim.Actors.Tournaments;

/// <summary>
/// Plays a tournament's generations in turn: it sends out blocks, counts their results, and has the learners learn.
/// Matches store the games, so it persists one event a generation and one a look, and snapshots in between.
/// </summary>
internal sealed class TournamentActor : Entity
{
    private const int BlocksBetweenSnapshots = 16;
    private static readonly TimeSpan TimeBetweenSnapshots = TimeSpan.FromSeconds(3);

    private readonly Stopwatch _sinceSnapshot = Stopwatch.StartNew();
    private readonly SortedDictionary<int, LearningDone?> _learning = [];
    private GenerationResults _results = new(0);
    private Digest _earlierDigest;
    private bool _isFinished;
    private int _blocksSinceSnapshot;
    private RunTournament _order = new();
    private TournamentLedger? _ledger;

    /// <summary>Whether the next blocks may have been begun before. It holds until one is freshly played.</summary>
    private bool _isRetracing;

    public TournamentActor(string stream, NodeServices node)
        : base(stream, node)
    {
        Recover<SnapshotOffer>(offer => Restore((TournamentProgress)offer.Snapshot));
        Recover<PairingsJudged>(judged => _results = judged.Results.ToResults());
        Recover<GenerationFinished>(Apply);

        Command<RunTournament>(Run);
        Command<HaltTournament>(Halt);
        Command<BlockDone>(Count);
        Command<LearningDone>(Count);
        Command<WorkFailed>(failed => Fail(failed.Key, failed.Reason));
    }

    private TournamentOrders Orders => new(Node.Entities, _order.Key);

    protected override void PostStop()
    {
        Node.Metrics.ChangeLiveTournaments(_ledger is null ? 0 : -1);
        base.PostStop();
    }

    private void Run(RunTournament order)
    {
        _order = order;
        if (Damage is not null)
        {
            Fail(order.Key, Damage.Message);
        }
        else if (_isFinished)
        {
            ReportDone();
        }
        else if (_ledger is not null)
        {
            AskAgain(_ledger, order.IsRetry);
        }
        else if (TryPlan() is { } plan)
        {
            _isRetracing = order.IsRetry;
            Node.Metrics.ChangeLiveTournaments(+1);
            BeginGeneration(plan);
        }
    }

    private TournamentPlan? TryPlan()
    {
        try
        {
            return Node.Library.Tournament(_order.Key);
        }
        catch (Exception error) when (IsOutage(error))
        {
            Node.ReportJournalFault(error);
        }
        catch (Exception error)
        {
            Fail(_order.Key, $"on node {Node.Name}: {error.Message}");
        }

        return null;
    }

    private void BeginGeneration(TournamentPlan plan)
    {
        _learning.Clear();
        _ledger = new TournamentLedger(plan.Generation(_results.Generation), _results);
        Proceed(_ledger);
    }

    private void AskAgain(TournamentLedger ledger, bool isRetry)
    {
        if (isRetry)
        {
            foreach (var block in ledger.Awaited)
            {
                Orders.Play(ledger.Plan, block, isRetry: true);
            }

            AskLearners(isRetry: true);
        }

        Proceed(ledger);
    }

    private void Count(BlockDone done)
    {
        if (_ledger?.Awaits(done.Key.Generation, done.Key.Block) != true)
        {
            return; // A match that was asked twice answers twice.
        }

        _isRetracing &= done.WasStored;
        _ledger.Count(done.Key.Block, new BlockSummary(done.Tally.ToTally(), done.ClosesBand, done.Node));
        SnapshotIfDue();
        Proceed(_ledger);
    }

    private void Count(LearningDone done)
    {
        if (_ledger is not null && done.Generation == _results.Generation && _learning.ContainsKey(done.Key.Learner))
        {
            _learning[done.Key.Learner] = done;
            Proceed(_ledger);
        }
    }

    /// <summary>Does whatever is due next: a look, more blocks, learning, or the end of the generation.</summary>
    private void Proceed(TournamentLedger ledger)
    {
        if (ledger.TryLook() && !ledger.IsComplete)
        {
            // Readers need the verdicts to tell a block that was skipped from one that is still to come.
            Persist(new PairingsJudged { Results = _results.ToData() }, _ => Proceed(ledger));
            return;
        }

        Node.Entities.Send(new TournamentAdvanced { Key = _order.Key, Games = ledger.GamesDone });
        while (ledger.TryTakeDue(_order.Window, out var block))
        {
            Orders.Play(ledger.Plan, block, _isRetracing);
        }

        if (!ledger.IsComplete)
        {
            return;
        }

        if (_learning.Count == 0)
        {
            foreach (var learner in ledger.Plan.Stage.Learners)
            {
                _learning[ledger.Plan.Tournament.IndexOfLearner(learner.Name)] = null;
            }

            AskLearners(_isRetracing);
        }

        if (!_learning.ContainsValue(null))
        {
            FinishGeneration(ledger.Plan);
        }
    }

    private void AskLearners(bool isRetry)
    {
        foreach (var (learner, _) in _learning.Where(learner => learner.Value is null))
        {
            Orders.Learn(learner, _results.Generation, isRetry);
        }
    }

    private void FinishGeneration(GenerationPlan generation)
    {
        var finished = new GenerationFinished
        {
            Results = _results.ToData(),
            Stage = generation.Stage.Name ?? "",
            Metrics = { _learning.Values.SelectMany(done => done!.Metrics) },
            IsLast = generation.Index == generation.Tournament.Generations - 1,
        };
        Persist(finished, _ =>
        {
            Apply(finished);
            if (_isFinished)
            {
                Orders.HaltLearners(generation.Tournament);
                ReportDone();
            }
            else
            {
                BeginGeneration(generation.Tournament);
            }
        });
    }

    private void Apply(GenerationFinished finished)
    {
        _earlierDigest += Digest.Parse(finished.Results.Tally.Digest);
        _results = new GenerationResults(finished.Results.Generation + 1);
        _isFinished = finished.IsLast;
    }

    private void SnapshotIfDue()
    {
        if (++_blocksSinceSnapshot >= BlocksBetweenSnapshots && _sinceSnapshot.Elapsed >= TimeBetweenSnapshots)
        {
            SaveSnapshot(
                new TournamentProgress { Results = _results.ToData(), EarlierDigest = _earlierDigest.ToString() });
            _blocksSinceSnapshot = 0;
            _sinceSnapshot.Restart();
        }
    }

    private void Restore(TournamentProgress progress)
    {
        _results = progress.Results.ToResults();
        _earlierDigest = Digest.Parse(progress.EarlierDigest);
    }

    private void ReportDone()
    {
        Node.Entities.Send(new TournamentDone { Key = _order.Key, Digest = _earlierDigest.ToString() });
        Passivate();
    }

    private void Fail(TournamentKey key, string reason) =>
        Node.Entities.Send(new TournamentFailed { Key = key, Reason = reason });

    private void Halt(HaltTournament halt)
    {
        if (_order.Key?.Run > halt.Key.Run)
        {
            return; // A later run has taken over.
        }

        if (_ledger is not null)
        {
            Orders.HaltMatches(_ledger.Plan, _ledger.Awaited);
            Orders.HaltLearners(_ledger.Plan.Tournament);
        }

        Passivate();
    }
}
