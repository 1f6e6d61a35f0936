using Akka.Actor;
using Akka.Cluster;
using Akka.Persistence;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Core.Results;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Actors.Sweeps;

/// <summary>
/// Follows a sweep's orders, and keeps a bounded number of its tournaments running. It holds the only clock: now and
/// then it asks every live tournament again, and each asks its matches again, which makes up for any lost message.
/// Once its sweep has stopped and nobody watches, it ends.
/// </summary>
internal sealed class SweepActor : Entity, IWithTimers
{
    private static readonly TimeSpan TickInterval = TimeSpan.FromMilliseconds(500);

    private readonly string _key;
    private readonly Akka.Cluster.Cluster _cluster = Akka.Cluster.Cluster.Get(Context.System);
    private readonly SweepLedger _ledger;
    private readonly RetryClock _retries = new(TickInterval);
    private TournamentsCounted _unsaved = new();
    private long? _origin;
    private long _run;
    private long _lastStartedRun;
    private long _endedRun;
    private int _window;
    private bool _isReadingOrders;
    private bool _isResumed;
    private bool _reuses;
    private bool _isWatched;

    public SweepActor(string stream, NodeServices node)
        : base(stream, node)
    {
        _key = Streams.KeyOf(stream);
        _ledger = new SweepLedger(node.Library.Sweeps.Outline(_key));
        SnapshotPluginId = NodeConfig.NoSnapshots;

        Recover<SweepStarted>(started => _lastStartedRun = started.Run);
        Recover<TournamentsCounted>(Apply);
        Recover<SweepFailed>(failed => _endedRun = failed.Run);
        Recover<SweepFinished>(_ => _endedRun = long.MaxValue);
        Recover<RecoveryCompleted>(_ => Begin());

        Command<Tick>(_ => OnTick());
        Command<SweepStatus>(Follow);
        Command<Status.Failure>(failure => failure.Cause is DamagedJournalException && !IsRunning, _ => Stop());
        Command<Status.Failure>(_ => _isReadingOrders = false);
        Command<ClusterEvent.CurrentClusterState>(_ => { });
        Command<ClusterEvent.IMemberEvent>(_ => _retries.Hurry());
        Command<WatchSweep>(_ =>
        {
            _isWatched = true;
            Sender.Tell(Progress());
        });
        Command<TournamentAdvanced>(Advance);
        Command<TournamentDone>(Count);
        Command<TournamentFailed>(Fail);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    private bool IsRunning => _run > _endedRun;

    private int Nodes => Math.Max(1, _cluster.State.Members.Count(member => member.Status == MemberStatus.Up));

    protected override void PostStop()
    {
        _cluster.Unsubscribe(Self);
        base.PostStop();
    }

    private void Begin()
    {
        _cluster.Subscribe(
            Self,
            typeof(ClusterEvent.MemberUp),
            typeof(ClusterEvent.MemberLeft),
            typeof(ClusterEvent.MemberRemoved));
        Timers.StartPeriodicTimer(nameof(Tick), new Tick(), TickInterval);
        ReadOrders();
    }

    private void OnTick()
    {
        ReadOrders();
        SaveCounted();
        if (IsRunning && _retries.IsDue())
        {
            Ask(_ledger.Live, isRetry: true);
            StartDue(isRetry: false);
        }
    }

    private void ReadOrders()
    {
        if (!_isReadingOrders)
        {
            _isReadingOrders = true;
            var orders = new SweepOrders(Node.Library.Sweeps);
            Task.Run(() => orders.Status(_key)).PipeTo(Self);
        }
    }

    private void Follow(SweepStatus ordered)
    {
        _isReadingOrders = false;
        _origin ??= ordered.Origin;
        if (_origin != ordered.Origin)
        {
            // What this actor remembers has been deleted. Its successor recovers from what is stored now.
            Stop();
        }
        else if (ordered.State != SweepState.Running)
        {
            End(ordered.Run);
            if (!_isWatched)
            {
                Passivate();
            }

            _isWatched = false;
        }
        else if (Damage is not null && ordered.Run > _endedRun)
        {
            Persist(new SweepFailed { Run = ordered.Run, Reason = Damage.Message }, failed => End(failed.Run));
        }
        else if (ordered.Run > Math.Max(_run, _endedRun))
        {
            var isRetry = ordered.Run == _lastStartedRun;
            (_isResumed, _reuses) = (_lastStartedRun > 0, ordered.Reuses);
            Persist(new SweepStarted { Run = ordered.Run }, started =>
            {
                _run = _lastStartedRun = started.Run;
                Ask(_ledger.Live, isRetry: true);
                StartDue(isRetry);
                if (isRetry)
                {
                    _retries.Hurry();
                }
            });
        }
    }

    private void Advance(TournamentAdvanced advanced)
    {
        _ledger.Advance(advanced.Key.Tournament, advanced.Games);
        if (advanced.Key.Run <= _endedRun && !IsRunning)
        {
            Node.Entities.Send(new HaltTournament { Key = advanced.Key });
        }
        else if (IsRunning && advanced.HasOpened && _ledger.EndProbation(advanced.Key.Tournament))
        {
            StartDue(isRetry: false);
        }
    }

    /// <summary>The tournament has stored its results, so saving the count can wait for the next tick.</summary>
    private void Count(TournamentDone done)
    {
        if (IsOwn(done.Key) && _ledger.Finish(done.Key.Tournament, Digest.Parse(done.Digest)))
        {
            _unsaved.Tournaments.Add(done.Key.Tournament);
            _unsaved.Digests.Add(done.Digest);
            StartDue(isRetry: false);
        }
    }

    private void Fail(TournamentFailed failure)
    {
        if (IsOwn(failure.Key) && failure.Key.Run == _run)
        {
            SaveCounted();
            var reason = $"in tournament {failure.Key.Tournament}, {failure.Reason}";
            Persist(new SweepFailed { Run = _run, Reason = reason }, failed => End(failed.Run));
        }
    }

    private void StartDue(bool isRetry)
    {
        if (_ledger.IsComplete)
        {
            var finished =
                new SweepFinished { Digest = _ledger.Digest.ToString(), MostLiveTournaments = _ledger.MostLive };
            SaveCounted();
            Persist(finished, _ => End(long.MaxValue));
            return;
        }

        var due = _ledger.TakeDue(Nodes);
        var window = _ledger.Window(Nodes * Node.Options.Threads);
        var hasWidened = window >= 2 * _window;
        _window = hasWidened || window < _window ? window : _window;
        Ask(hasWidened ? _ledger.Live : due, isRetry);
    }

    private void Ask(IEnumerable<int> tournaments, bool isRetry)
    {
        foreach (var tournament in tournaments)
        {
            Node.Entities.Send(new RunTournament
            {
                Key = KeyOf(tournament),
                Window = _window,
                IsRetry = isRetry,
                IsResumed = _isResumed,
                Reuses = _reuses,
            });
        }
    }

    private void End(long run)
    {
        if (IsRunning)
        {
            foreach (var tournament in _ledger.Live)
            {
                Node.Entities.Send(new HaltTournament { Key = KeyOf(tournament) });
            }
        }

        _endedRun = Math.Max(_endedRun, run);
    }

    private void SaveCounted()
    {
        if (_unsaved.Tournaments.Count > 0 && IsRunning)
        {
            Persist(_unsaved, Apply);
            _unsaved = new TournamentsCounted();
        }
    }

    private void Apply(TournamentsCounted counted)
    {
        foreach (var (tournament, digest) in counted.Tournaments.Zip(counted.Digests))
        {
            _ledger.Finish(tournament, Digest.Parse(digest));
        }
    }

    private bool IsOwn(TournamentKey key) => IsRunning && key.Origin == _origin;

    private SweepProgress Progress() =>
        new() { Games = _ledger.GamesDone, LiveTournaments = _ledger.Live.Count, EndedRun = _endedRun };

    private TournamentKey KeyOf(int tournament) =>
        new() { Sweep = _key, Tournament = tournament, Run = _run, Origin = _origin ?? 0 };

    private sealed record Tick;
}
