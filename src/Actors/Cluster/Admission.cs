using System.IO.Hashing;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Akka.Actor;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Postgres;

namespace DistSim.Actors.Cluster;

/// <summary>This node may not join the cluster that serves the journal. Trying again will not help.</summary>
internal sealed class NodeRefusedException(string message) : IOException(message);

/// <summary>The conditions on which a node starts and joins.</summary>
internal static class Admission
{
    /// <summary>Rises when messages, shards or the registry change so that older nodes would misread them.</summary>
    private const int Protocol = 2;

    public static string Version { get; } = typeof(Admission).Assembly.GetName().Version!.ToString(3);

    /// <summary>Nodes work together if they speak one protocol and would play every game alike.</summary>
    public static string Compatibility(Catalog catalog)
    {
        var revisions =
            string.Join('\n', Revisions.Of(catalog).Select(part => $"{part}").Order(StringComparer.Ordinal));
        return $"protocol {Protocol}, catalog {XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(revisions)):x8}";
    }

    /// <summary>
    /// Fails now if a node with these options could not start or join. Otherwise it creates a shared journal. On
    /// SQLite a node opens no port and has no peers, so there is nothing to check.
    /// </summary>
    public static void Check(Database journal, NodeOptions options)
    {
        if (journal is not PostgresDatabase database)
        {
            return;
        }

        CheckListen(options);
        database.OpenToWrite();
        foreach (var member in new NodeRegistry(database).Live().Where(node => node.Load.IsMember))
        {
            CheckPeer(options, member.Identity);
        }
    }

    public static void CheckPeer(NodeOptions options, NodeIdentity peer)
    {
        var compatibility = Compatibility(options.Catalog);
        var certificate = ClusterCertificate.Fingerprint(options.Certificate);
        var address = Address.Parse(peer.Address);
        var isOnLoopback = IPAddress.TryParse(address.Host, out var ip) && IPAddress.IsLoopback(ip);
        var problem = peer switch
        {
            _ when peer.Compatibility != compatibility =>
                $"runs version {peer.Version} ({peer.Compatibility}), which is incompatible with this node's version " +
                $"{Version} ({compatibility}). Run one version on all nodes",
            { Certificate: "" } when certificate != "" => "runs without TLS, and this one has a --certificate",
            _ when peer.Certificate != certificate =>
                "requires the cluster's TLS certificate, and this node does not have it. Pass it with --certificate",
            _ when isOnLoopback && peer.Host != Environment.MachineName =>
                $"listens on the loopback of another machine, {peer.Host}. Give every node --listen and --certificate",
            _ => null,
        };
        if (problem is not null)
        {
            throw new NodeRefusedException(
                $"cannot join the cluster: its node {ClusterNode.NameOf(address)} {problem}.");
        }
    }

    private static void CheckListen(NodeOptions options)
    {
        var host = options.Listen.Host;
        var addresses = Resolve(host);
        if (options.Certificate is null && !Array.TrueForAll(addresses, IPAddress.IsLoopback))
        {
            throw new InputException(
                $"{host} is not a loopback address, and off loopback a node needs mutual TLS. Make a certificate " +
                "with 'distsim certificate', and give every node that file with --certificate.");
        }

        if (Array.Exists(addresses, address => address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any)))
        {
            throw new InputException($"--listen needs the address at which other nodes reach this one, not {host}.");
        }

        try
        {
            using var probe = new TcpListener(addresses[^1], options.Listen.Port);
            probe.Start();
        }
        catch (SocketException error)
        {
            throw new NodeRefusedException($"cannot listen on {host}:{options.Listen.Port}: {error.Message}.");
        }
    }

    private static IPAddress[] Resolve(string host)
    {
        try
        {
            return IPAddress.TryParse(host, out var address) ? [address] : Dns.GetHostAddresses(host);
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            throw new InputException($"--listen names the host {Spelling.Quote(host)}, which is not known.");
        }
    }
}
