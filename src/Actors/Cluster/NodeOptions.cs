using System.Net;
using System.Security.Cryptography.X509Certificates;
using DistSim.Core.Games;
using DistSim.Core.Play;

namespace DistSim.Actors.Cluster;

/// <summary>How a node plays and where it listens. None of it changes a result.</summary>
internal sealed record NodeOptions(Catalog Catalog)
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    public int Lanes { get; init; } = BlockPlay.DefaultLanes;

    /// <summary>Whether Akka's own log is passed on to Serilog.</summary>
    public bool LogsAkka { get; init; }

    /// <summary>Where other nodes reach this one. Port 0 is any free port.</summary>
    public DnsEndPoint Listen { get; init; } = new("127.0.0.1", 0);

    /// <summary>The cluster's certificate with its key, which turns on mutual TLS.</summary>
    public X509Certificate2? Certificate { get; init; }
}
