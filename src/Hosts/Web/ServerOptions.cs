using DistSim.Actors.Cluster;
using DistSim.Journal;
using DistSim.Web.Launching;

namespace DistSim.Web;

/// <summary>What the operator has decided. The defaults allow a visitor nothing but built-in games.</summary>
/// <param name="Journal">It need not exist yet.</param>
/// <param name="Node">How the server plays the sweeps that are sent to it.</param>
internal sealed record ServerOptions(Database Journal, NodeOptions Node)
{
    public const string DefaultUrl = "http://127.0.0.1:5180";
    public const string TokenVariable = "DISTSIM_TOKEN";

    /// <summary>Where to listen, parted by semicolons.</summary>
    public string Urls { get; init; } = DefaultUrl;

    /// <summary>Required of every request if it is set. It must be set to listen off loopback.</summary>
    public string? Token { get; init; }

    /// <summary>The folder whose files a sweep may name, if there is one.</summary>
    public SharedFolder? Files { get; init; }

    /// <summary>Whether sweeps are left to the nodes of a PostgreSQL journal.</summary>
    public bool IsDetached { get; init; }
}
