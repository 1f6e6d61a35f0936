using System.Text.Encodings.Web;
using System.Text.Json;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Cluster.Sharding;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;
using Akka.DistributedData;
using Akka.Persistence.Sql;
using DistSim.Actors.Journal;
using DistSim.Actors.Journal.Sqlite;
using DistSim.Actors.Work;

namespace DistSim.Actors.Cluster;

/// <summary>Puts together the settings of a node's actor system.</summary>
internal static class NodeConfig
{
    public const string NoSnapshots = "akka.persistence.no-snapshot-store";

    private const string Logging =
        """
        akka.loglevel = INFO
        akka.loggers = ["Akka.Logger.Serilog.SerilogLogger, Akka.Logger.Serilog"]
        """;

    /// <summary>One writer at a time; and a recovery that took the write lock would queue behind every write.</summary>
    private const string Alone =
        """
        distsim.journal.parallelism = 1
        distsim.journal.read-isolation-level = read-uncommitted
        akka.remote.enabled-transports = [distsim.no-network]
        distsim.no-network.transport-class = "DistSim.Actors.Cluster.NoNetwork, DistSim.Actors"
        akka.cluster.downing-provider-class = ""
        """;

    public static ActorSystemSetup For(Database journal, NodeOptions options)
    {
        string[] parts =
        [
            $"distsim.journal.provider-name = {Quote(journal.Provider)}",
            $"distsim.journal.connection-string = {Quote(journal.ConnectionString)}",
            journal is SqliteDatabase ? Alone : Listening(options),
            .. Enumerable.Range(0, options.Threads).Select(PlayThread),
            Resource.Text("node.hocon"),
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
