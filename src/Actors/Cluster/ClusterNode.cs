using Akka.Actor;
using Akka.Cluster.Sharding;
using DistSim.Actors.Learners;
using DistSim.Actors.Matches;
using DistSim.Actors.Protocol;
using DistSim.Actors.Sweeps;
using DistSim.Actors.Tournaments;
using DistSim.Actors.Work;
using DistSim.Journal;
using DistSim.Journal.Sqlite;

namespace DistSim.Actors.Cluster;

/// <summary>One actor system with its shard regions. A process that rejoins its cluster starts a new one.</summary>
internal sealed class ClusterNode
{
    private static readonly TimeSpan AnswerTimeout = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(2);

    private readonly TaskCompletionSource _hosting = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public ClusterNode(Database journal, NodeOptions options, Action<Exception> reportJournalFault)
    {
        System = ActorSystem.Create("distsim", NodeConfig.For(journal, options));
        Cluster = Akka.Cluster.Cluster.Get(System);
        Services = new NodeServices(
            journal is SqliteDatabase ? "local" : NameOf(Cluster.SelfAddress),
            options,
            new SweepLibrary(new SweepStore(journal), options.Catalog, options.OwnSweeps),
            new Entities(),
            System.ActorOf(Producer.Of(() => new SlotsActor(options.Threads)), "slots"),
            options.StartBots(options),
            new NodeMetrics(),
            reportJournalFault);

        // The plug-ins take a while to start, which they can do while the cluster forms.
        var persistence = Akka.Persistence.Persistence.Instance.Apply(System);
        persistence.JournalFor("");
        persistence.SnapshotStoreFor("");
        Host(Entities.Sweeps, stream => Producer.Of(() => new SweepActor(stream, Services)));
        Host(Entities.Tournaments, stream => Producer.Of(() => new TournamentActor(stream, Services)));
        Host(Entities.Matches, stream => Streams.IsCheck(stream)
            ? Producer.Of(() => new CheckActor(stream, Services))
            : Producer.Of(() => new MatchActor(stream, Services)));
        Host(Entities.Learners, stream => Producer.Of(() => new LearnerActor(stream, Services)));
        System.RegisterOnTermination(Services.Bots.Dispose);
        Cluster.RegisterOnMemberUp(() => _hosting.TrySetResult());

        void Host(string region, Func<string, Props> create) => Services.Entities.Host(System, region, create);
    }

    public ActorSystem System { get; }

    public Akka.Cluster.Cluster Cluster { get; }

    public NodeServices Services { get; }

    /// <summary>Completes when this node is in a cluster and hosts shards.</summary>
    public Task Hosting => _hosting.Task;

    public static string NameOf(Address address) => $"{address.Host}:{address.Port}";

    /// <summary>Makes sure that a sweep's actor is alive, without waiting for it.</summary>
    public void Wake(string sweep) => Services.Entities.Send(new WatchSweep { Sweep = sweep });

    /// <summary>Wakes a sweep's actor. Null if it does not answer soon, as while its shard moves.</summary>
    public async Task<SweepProgress?> WatchAsync(string sweep, CancellationToken interrupted)
    {
        try
        {
            await Hosting.WaitAsync(AnswerTimeout, interrupted);
            var watch = new WatchSweep { Sweep = sweep };
            return await Services.Entities.RegionOf(watch).Ask<SweepProgress>(watch, AnswerTimeout, interrupted);
        }
        catch (Exception error) when (error is TimeoutException or AskTimeoutException || Cluster.IsTerminated)
        {
            return null;
        }
    }

    public async Task<int> CountShardsAsync()
    {
        var regions = await Task.WhenAll(Services.Entities.Regions.Select(region =>
            region.Ask<ShardRegionStats>(GetShardRegionStats.Instance, AnswerTimeout)));
        return regions.Sum(region => region.Stats.Count + region.Failed.Count);
    }

    /// <summary>Hands this node's shards to the others, then stops.</summary>
    public Task LeaveAsync() => CoordinatedShutdown.Get(System).Run(CoordinatedShutdown.ClusterLeavingReason.Instance);

    /// <summary>
    /// Stops at once. A strategy that never returns is left behind on its thread, and is not waited for.
    /// </summary>
    public Task StopAsync()
    {
        Services.Bots.Dispose();
        return Task.WhenAny(System.Terminate(), Task.Delay(StopTimeout));
    }
}
