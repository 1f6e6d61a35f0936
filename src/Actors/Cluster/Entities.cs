using System.Globalization;
using Akka.Actor;
using Akka.Cluster.Sharding;
using Akka.Dispatch;
using DistSim.Actors.Protocol;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using Google.Protobuf;

namespace DistSim.Actors.Cluster;

/// <summary>Delivers a message to the sharded actor that it is for, on whichever node that lives.</summary>
internal sealed class Entities
{
    public const string Sweeps = "sweeps";
    public const string Tournaments = "tournaments";
    public const string Matches = "matches";
    public const string Learners = "learners";

    /// <summary>For whatever blocks while it reads the journal.</summary>
    public const string PlanningDispatcher = "distsim.planning";

    /// <summary>Of matches, and of learners. It divides evenly among most small numbers of nodes.</summary>
    private const int WorkShards = 240;

    /// <summary>Of sweeps, and of tournaments. Shards are placed one by one, so a few start sooner.</summary>
    private const int PlanningShards = 24;

    private readonly Dictionary<string, IActorRef> _regions = [];

    public IEnumerable<IActorRef> Regions => _regions.Values;

    /// <summary>Starts a shard region. All are started before the node joins, so no entity finds one missing.</summary>
    public void Host(ActorSystem system, string region, Func<string, Props> create)
    {
        var sharding = ClusterSharding.Get(system);
        var settings = ClusterShardingSettings.Create(system);
        var dispatcher = region is Sweeps or Tournaments ? PlanningDispatcher : Dispatchers.DefaultDispatcherId;
        _regions[region] = sharding.Start(
            region,
            stream => create(stream).WithDispatcher(dispatcher),
            settings,
            new AddressExtractor(),
            sharding.DefaultShardAllocationStrategy(settings),
            new StopEntity());
    }

    public void Send(IMessage message) => RegionOf(message).Tell(message, ActorRefs.NoSender);

    public IActorRef RegionOf(IMessage message) => _regions[AddressOf(message)!.Region];

    private static EntityAddress? AddressOf(object message) => message switch
    {
        WatchSweep watch => Sweep(watch.Sweep),
        TournamentAdvanced advanced => Sweep(advanced.Key.Sweep),
        TournamentDone done => Sweep(done.Key.Sweep),
        TournamentFailed failed => Sweep(failed.Key.Sweep),
        RunTournament run => Tournament(run.Key),
        HaltTournament halt => Tournament(halt.Key),
        BlockDone done => Tournament(done.Key.Of),
        CheckDone done => Tournament(done.Key.Of),
        LearningDone done => Tournament(done.Key.Of),
        WorkFailed failed => Tournament(failed.Key),
        PlayBlock play => Match(play.Key),
        HaltBlock halt => Match(halt.Key),
        RunCheck check => Check(check.Key),
        HaltCheck halt => Check(halt.Key),
        Learn learn => Learner(learn.Key),
        HaltLearner halt => Learner(halt.Key),
        _ => null,
    };

    private static EntityAddress Sweep(string sweep) => new(Sweeps, Streams.Progress(sweep), sweep, 0);

    private static EntityAddress Tournament(TournamentKey key) =>
        new(Tournaments, Streams.Tournament(key.Sweep, key.Tournament), key.Sweep, key.Tournament);

    private static EntityAddress Match(BlockKey key) => new(
        Matches,
        Streams.Match(key.Of.Sweep, new GameRange(key.FirstGame, key.Games)),
        key.Of.Sweep,
        WorkNumber(key.Of, key.Generation, key.Number));

    private static EntityAddress Check(CheckKey key) => new(
        Matches,
        Streams.Check(key.Of.Sweep, key.Of.Tournament, key.Generation, key.Number),
        key.Of.Sweep,
        WorkNumber(key.Of, key.Generation, key.Number));

    /// <summary>The steps share no factor with the number of shards, so a run of any of these visits all.</summary>
    private static long WorkNumber(TournamentKey of, int generation, long number) =>
        (7L * of.Tournament) + (11L * generation) + number;

    private static EntityAddress Learner(LearnerKey key) => new(
        Learners,
        Streams.Learner(key.Of.Sweep, key.Of.Tournament, key.Learner),
        key.Of.Sweep,
        key.Of.Tournament + key.Learner);

    /// <summary>An entity's id is its stream in the journal.</summary>
    private sealed record EntityAddress(string Region, string Stream, string Sweep, long Number)
    {
        /// <summary>
        /// Neighbours get neighbouring shards, which spreads even a few blocks more evenly than a hash.
        /// </summary>
        public string Shard =>
            ((int.Parse(Sweep.AsSpan(0, 4), NumberStyles.HexNumber, CultureInfo.InvariantCulture) + Number) % Shards)
            .ToString(CultureInfo.InvariantCulture);

        private int Shards => Region is Matches or Learners ? WorkShards : PlanningShards;
    }

    private sealed class AddressExtractor : IMessageExtractor
    {
        public string? EntityId(object message) => AddressOf(message)?.Stream;

        public object EntityMessage(object message) => message;

        public string? ShardId(object message) => AddressOf(message)?.Shard;

        public string ShardId(string entityId, object? messageHint = null) =>
            AddressOf(messageHint!)?.Shard ?? throw new ArgumentException($"{entityId} was sent no routable message.");
    }
}
