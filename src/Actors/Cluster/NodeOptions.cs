using System.Net;
using System.Security.Cryptography.X509Certificates;
using DistSim.Core.Bots;
using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Sweeps;

namespace DistSim.Actors.Cluster;

/// <summary>How a node plays and where it listens. None of it changes a result.</summary>
/// <param name="Catalog">What it can play.</param>
/// <param name="StartBots">Makes what runs its outside bots. A node that rejoins its cluster makes another.</param>
internal sealed record NodeOptions(Catalog Catalog, Func<NodeOptions, IBotHost> StartBots)
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    public int Lanes { get; init; } = BlockPlay.DefaultLanes;

    /// <summary>The sweeps that this process has checked and started, by key. Others come from the journal.</summary>
    public IReadOnlyDictionary<string, SweepPlan> OwnSweeps { get; init; } = new Dictionary<string, SweepPlan>();

    /// <summary>Whether it runs the bots of any sweep in the journal, and not only those of its user's own.</summary>
    public bool AllowsCommands { get; init; }

    /// <summary>Whether Akka's own log is passed on to Serilog.</summary>
    public bool LogsAkka { get; init; }

    /// <summary>Where other nodes reach this one. Port 0 is any free port.</summary>
    public DnsEndPoint Listen { get; init; } = new("127.0.0.1", 0);

    /// <summary>The cluster's certificate with its key, which turns on mutual TLS.</summary>
    public X509Certificate2? Certificate { get; init; }
}
