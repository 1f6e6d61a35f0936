using Akka.Actor;
using DistSim.Actors.Sweeps;
using DistSim.Core.Bots;

namespace DistSim.Actors.Cluster;

/// <summary>What the actors on one node share.</summary>
/// <param name="Name">The node's address, as the results show it.</param>
/// <param name="Options">Its settings.</param>
/// <param name="Library">Its plans and models.</param>
/// <param name="Entities">Its way to any sharded actor.</param>
/// <param name="Slots">Its <see cref="Work.SlotsActor"/>.</param>
/// <param name="Bots">Its outside bots' processes.</param>
/// <param name="Metrics">Its counters.</param>
/// <param name="ReportJournalFault">Told whenever an actor cannot read or write the journal.</param>
internal sealed record NodeServices(
    string Name,
    NodeOptions Options,
    SweepLibrary Library,
    Entities Entities,
    IActorRef Slots,
    IBotHost Bots,
    NodeMetrics Metrics,
    Action<Exception> ReportJournalFault);
