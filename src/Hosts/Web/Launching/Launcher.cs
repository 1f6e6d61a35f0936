using System.Net;
using DistSim.Actors.Cluster;
using DistSim.Actors.Sweeps;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Postgres;
using DistSim.Web.Reading;

namespace DistSim.Web.Launching;

/// <summary>All that a request can change: it starts, resumes and cancels sweeps.</summary>
internal sealed class Launcher(JournalView journal, ServerOptions options) : IAsyncDisposable
{
    private readonly SweepRunner _runner = new(options.Journal, options.Node);
    private readonly Lock _measuring = new();
    private (ClusterNode Node, LoadGauge Gauge)? _measured;

    public SentSweepReader Reader { get; } = new(journal, options);

    /// <summary>Whether another process is the one writer that a SQLite journal takes.</summary>
    public bool HasOtherWriter =>
        options.Journal is not PostgresDatabase && !_runner.IsWriting && options.Journal.IsServed;

    /// <summary>What a visitor should know before trying to start a sweep, if anything.</summary>
    public string? Obstacle => HasOtherWriter
        ? $"Another process is writing to {options.Journal.Name}, and a SQLite journal takes one writer at a time. " +
          "You can watch and cancel its sweep here, and launch or resume one when it has ended."
        : _runner.Failure is { } failure ? $"Play has stopped: {failure}" : null;

    public async Task StartAsync(SweepPlan plan)
    {
        try
        {
            if (options.IsDetached)
            {
                options.Journal.OpenToWrite();
                new SweepOrders(journal.Sweeps).Admit(plan, options.Node.Catalog, alsoPlaying: []);
            }
            else
            {
                await _runner.StartAsync(plan);
            }
        }
        catch (JournalException) when (HasOtherWriter)
        {
            throw new RefusalException(HttpStatusCode.Conflict, Obstacle ?? "the journal was busy. Try again.");
        }
    }

    public async Task ResumeAsync(OpenSweep sweep)
    {
        if (sweep.Progress().CanResume)
        {
            Reader.CheckStored(sweep.Outline);
            await StartAsync(sweep.Plan);
        }
    }

    public void Cancel(OpenSweep sweep) => new SweepOrders(journal.Sweeps).Cancel(sweep.Outline.Key);

    public ClusterState Cluster() => ClusterState.Read(journal, OwnNode(), HasOtherWriter);

    public ValueTask DisposeAsync() => _runner.DisposeAsync();

    /// <summary>On SQLite there is no registry of nodes, so the server describes its own.</summary>
    private NodeRow? OwnNode()
    {
        if (options.Journal is PostgresDatabase || _runner.Node is not { } node)
        {
            return null;
        }

        lock (_measuring)
        {
            _measured = _measured?.Node == node ? _measured : (node, new LoadGauge(node));
            var identity = new NodeIdentity(
                Id: "",
                node.Cluster.SelfAddress.ToString(),
                Incarnation: 0,
                Environment.MachineName,
                Admission.Version,
                Compatibility: "",
                Certificate: "",
                options.Node.Threads);
            return new NodeRow(identity, _measured.Value.Gauge.Read(node.Hosting.IsCompleted)) { Address = "local" };
        }
    }
}
