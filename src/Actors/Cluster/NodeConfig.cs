using System.Text.Encodings.Web;
using System.Text.Json;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Cluster.Sharding;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;
using Akka.DistributedData;
using Akka.Persistence.Sql;
using DistSim.Actors.Work;
using DistSim.Journal;
using DistSim.Journal.Sqlite;

namespace DistSim.Actors.Cluster;

/// <summary>Puts together the settings of a node's actor system.</summary>
internal static class NodeConfig
{
    public const string JournalPlugin = "akka.persistence.journal.sql";
    public const string NoSnapshots = "akka.persistence.no-snapshot-store";

    private const string Logging =
        """
        akka.loglevel = INFO
        akka.loggers = ["Akka.Logger.Serilog.SerilogLogger, Akka.Logger.Serilog"]
        """;

    /// <summary>
    /// A file cannot go silent as a server can, so here a time-out would only mean that the process was suspended.
    /// Akka's cannot be turned off, and 24 days is about the longest that its timers take.
    /// </summary>
    private const string Alone =
        """
        akka.persistence.journal.sql { circuit-breaker.call-timeout = 24d, recovery-event-timeout = 24d }
        akka.persistence.snapshot-store.sql.circuit-breaker.call-timeout = 24d
        akka.persistence.journal.sql.parallelism = 1
        akka.remote.enabled-transports = [distsim.no-network]
        distsim.no-network.transport-class = "DistSim.Actors.Cluster.NoNetwork, DistSim.Actors"
        akka.cluster.downing-provider-class = ""
        distsim.planning.executor = default-executor
        """;

    public static ActorSystemSetup For(Database journal, NodeOptions options)
    {
        string[] parts =
        [
            Resource.Beside<ClusterNode>("node.hocon"),
            Plugin(JournalPlugin, journal),
            Plugin("akka.persistence.snapshot-store.sql", journal),
            journal is SqliteDatabase ? Alone : Listening(options),
            .. Enumerable.Range(0, options.Threads).Select(PlayThread),
            options.LogsAkka ? Logging : "",
        ];
        var config = ConfigurationFactory.ParseString(string.Join('\n', parts))
            .WithFallback(SqlPersistence.DefaultConfiguration)
            .WithFallback(ClusterSharding.DefaultConfig())
            .WithFallback(ClusterSingleton.DefaultConfig())
            .WithFallback(DistributedData.DefaultConfig());
        var setup = ActorSystemSetup.Create(BootstrapSetup.Create().WithConfig(config));
        return options.Certificate is null ? setup : setup.And(ClusterCertificate.MutualTls(options.Certificate));
    }

    /// <summary>
    /// On SQLite a read at any stricter level takes the write lock. Neither database shows uncommitted rows.
    /// </summary>
    private static string Plugin(string path, Database journal) =>
        $$"""
        {{path}} {
          provider-name = {{Quote(journal.Provider)}}
          connection-string = {{Quote(journal.ConnectionString)}}
          auto-initialize = false
          read-isolation-level = read-uncommitted
          circuit-breaker { call-timeout = 1m, reset-timeout = 1s }
        }
        """;

    private static string Listening(NodeOptions options) =>
        $$"""
        akka.remote.dot-netty.tcp {
          hostname = {{Quote(options.Listen.Host)}}
          public-hostname = {{Quote(options.Listen.Host)}}
          port = {{options.Listen.Port}}
          enable-ssl = {{(options.Certificate is null ? "false" : "true")}}
        }
        """;

    private static string PlayThread(int slot) =>
        $$"""
        {{SlotsActor.DispatcherOf(slot)}} {
          type = Dispatcher
          executor = fork-join-executor
          fork-join-executor.dedicated-thread-pool { thread-count = 1, threadtype = background }
          fork-join-executor { parallelism-min = 1, parallelism-max = 1 }
          shutdown-timeout = 1h
        }
        """;

    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
