using System.Diagnostics;
using Akka.Persistence;
using Akka.Persistence.Journal;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Actors.Sweeps;
using DistSim.Core.Cutting;
using DistSim.Core.Input;
using DistSim.Core.Results;
using DistSim.Journal;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Tournaments;

/// <summary>
/// Plays a tournament's generations in turn. It stores each plan, each cut and each look before it acts on them, and
/// then the generation's results. Matches store the games, and a <see cref="GenerationRun"/> makes the decisions.
/// </summary>
internal sealed class TournamentActor : Entity
{
    private const int BlocksBetweenSnapshots = 16;
    private static readonly TimeSpan TimeBetweenSnapshots = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan TimeBetweenLessons = TimeSpan.FromMilliseconds(250);

    private readonly TournamentState _state = new();
    private readonly Paces _paces = new();
    private readonly Stopwatch _sinceSnapshot = Stopwatch.StartNew();
    private readonly Stopwatch _sinceLesson = Stopwatch.StartNew();
    private int _blocksSinceSnapshot;
    private RunTournament _order = new();

    /// <summary>Null until it has been told to run.</summary>
    private GenerationRun? _run;

    /// <summary>Whether the next work may have been begun before. It holds until a block is freshly played.</summary>
    private bool _isRetracing;

    public TournamentActor(string stream, NodeServices node)
        : base(stream, node)
    {
        Recover<SnapshotOffer>(offer => _state.Restore((TournamentProgress)offer.Snapshot));
        Recover<GenerationPlanned>(_state.Apply);
        Recover<BotsJudged>(_state.Apply);
        Recover<BlocksCut>(_state.Apply);
        Recover<PairingsJudged>(_state.Apply);
        Recover<GenerationFinished>(_state.Apply);

        Command<RunTournament>(order => Guard(() => Run(order)));
        Command<BlockDone>(done => Guard(() => Count(done)));
        Command<CheckDone>(done => Guard(() => Count(done)));
        Command<LearningDone>(done => Guard(() => Count(done)));
        Command<WorkFailed>(failed => Fail(failed.Key, failed.Reason));
        Command<HaltTournament>(Halt);
    }

    private TournamentKey Key => _order.Key;

    protected override void PostStop()
    {
        if (_run is not null)
        {
            Node.Library.Hold(Key, generation: null);
            Node.Metrics.ChangeLiveTournaments(-1);
        }

        base.PostStop();
    }

    /// <summary>Any step may read the journal or the sweep's file. After a failure, a successor takes over.</summary>
    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (IsOutage(error))
        {
            Node.ReportJournalFault(error);
            Stop();
        }
        catch (Exception error)
        {
            Fail(Key, error is DamagedJournalException ? error.Message : $"on node {Node.Name}: {error.Message}");
            Send(_run?.Halt(Key) ?? []);
            Stop();
        }
    }

    private void Run(RunTournament order)
    {
        if (!Remembers(order.Key, order))
        {
            return;
        }

        _order = order;
        if (Damage is not null)
        {
            Fail(Key, Damage.Message);
        }
        else if (_state.IsFinished)
        {
            ReportDone();
        }
        else if (_run is null)
        {
            _isRetracing = order.IsRetry;
            BeginGeneration(mayHaveBlocks: order.IsResumed);
        }
        else
        {
            Send(order.IsRetry ? _run.Repeat(Key).Concat(_run.Teach(Key, isRetry: true)) : []);
            Proceed(_run, []);
        }
    }

    /// <param name="mayHaveBlocks">Whether the journal may hold blocks of it whose cuts were never recorded.</param>
    private void BeginGeneration(bool mayHaveBlocks)
    {
        List<object> decisions = [];
        var generation = Plan(decisions);
        var stored = mayHaveBlocks ? Node.Library.Sweeps.StoredGames(Key.Sweep, generation.Plan.Games) : [];
        var donors = Node.Library.Donors(_order, generation.Record.Setting);
        var run = new GenerationRun(generation, _state, stored, donors, _paces);
        Node.Metrics.ChangeLiveTournaments(_run is null ? +1 : 0);
        Node.Library.Hold(Key, generation);
        Proceed(_run = run, decisions);
    }

    /// <summary>Makes every plan that is lacking, up to that of the current generation, which it gives.</summary>
    private LiveGeneration Plan(List<object> decisions)
    {
        var current = _state.Results.Generation;
        if (_state.GenerationsPlanned > current)
        {
            return Node.Library.Generation(Key, current);
        }

        var generations = Enumerable.Range(_state.GenerationsPlanned, current + 1 - _state.GenerationsPlanned)
            .Select(Node.Library.Tournament(Key).Generation)
            .Select(plan => new LiveGeneration(Node.Library.Sweeps, Key.Sweep, plan))
            .ToList();
        var events = generations.ConvertAll(generation => generation.Record.ToEvent());
        events.ForEach(_state.Apply);
        events.ForEach(planned => decisions.Add(new Tagged(planned, [planned.Setting])));
        return generations[^1];
    }

    private void Count(BlockDone done)
    {
        // A match that was asked twice answers twice.
        if (_run?.Awaits(done.Key) == true && done.Key.Of.Origin == Key.Origin)
        {
            _isRetracing &= done.Timing is null;
            _run.Count(done.Summary ?? Node.Library.Summary(done.Key), done.Timing);
            SnapshotIfDue(_run);
            Proceed(_run, [], hasNews: true);
        }
    }

    private void Count(CheckDone done)
    {
        if (_run is not null)
        {
            _run.Count(done);
            Proceed(_run, []);
        }
    }

    private void Count(LearningDone done)
    {
        if (_run?.Awaits(done) == true && done.Key.Of.Origin == Key.Origin)
        {
            _run.Count(done.HasMore ? Node.Library.WithMetrics(done) : done);
            FinishIfOver(_run);
        }
    }

    /// <summary>Does whatever is due next: a look, checks, more blocks, learning, or the generation's end.</summary>
    /// <param name="run">The generation under way.</param>
    /// <param name="decisions">Events that are still to be stored. No order goes out before they are.</param>
    /// <param name="hasNews">Whether a block has been counted, which learners may want.</param>
    private void Proceed(GenerationRun run, List<object> decisions, bool hasNews = false)
    {
        var ledger = run.Ledger;
        if (ledger.TryLook() && !ledger.IsComplete)
        {
            // Readers need the verdicts to tell a block that was skipped from one that is still to come.
            decisions.Add(new PairingsJudged { Results = _state.Results.ToData() });
        }

        if (run.Opening is { IsComplete: true, HasJudged: true } && _state.Judged is null)
        {
            _state.Apply(run.Opening.Benched.ToEvent());
            decisions.Add(_state.Judged!);
        }

        var (orders, cuts) = run.TakeDue(_order, _isRetracing);
        if (cuts.Count > 0)
        {
            decisions.Add(cuts.ToEvent());
        }

        if (ledger.IsComplete || (hasNews && _sinceLesson.Elapsed >= TimeBetweenLessons))
        {
            orders.AddRange(run.Teach(Key, _isRetracing));
            _sinceLesson.Restart();
        }

        var games = run.Plan.Games.First - run.Plan.Tournament.FirstGame + ledger.GamesDone;
        orders.Add(new TournamentAdvanced { Key = Key, Games = games, HasOpened = run.Opening.IsComplete });
        PersistThen(decisions, () =>
        {
            Send(orders);
            FinishIfOver(run);
        });
    }

    private void FinishIfOver(GenerationRun run)
    {
        if (!run.IsOver)
        {
            return;
        }

        Persist(run.ToEvent(), finished =>
        {
            _state.Apply(finished);
            if (_state.IsFinished)
            {
                Send(run.Halt(Key));
                ReportDone();
            }
            else
            {
                Guard(() => BeginGeneration(mayHaveBlocks: false));
            }
        });
    }

    private void SnapshotIfDue(GenerationRun run)
    {
        if (++_blocksSinceSnapshot >= BlocksBetweenSnapshots && _sinceSnapshot.Elapsed >= TimeBetweenSnapshots)
        {
            SaveSnapshot(_state.ToSnapshot(run.Ledger.Uncounted));
            _blocksSinceSnapshot = 0;
            _sinceSnapshot.Restart();
        }
    }

    private void ReportDone()
    {
        Node.Entities.Send(new TournamentDone { Key = Key, Digest = _state.Digest.ToString() });
        Passivate();
    }

    private void Fail(TournamentKey key, string reason) =>
        Node.Entities.Send(new TournamentFailed { Key = key, Reason = reason });

    private void Halt(HaltTournament halt)
    {
        // A later run may have taken over.
        if (_order.Key is null || (Key.Origin, Key.Run).CompareTo((halt.Key.Origin, halt.Key.Run)) <= 0)
        {
            Send(_run?.Halt(Key) ?? []);
            Passivate();
        }
    }

    private void Send(IEnumerable<IMessage> messages)
    {
        foreach (var message in messages)
        {
            Node.Entities.Send(message);
        }
    }
}
