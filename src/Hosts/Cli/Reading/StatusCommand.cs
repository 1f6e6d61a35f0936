using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Journal;
using DistSim.Journal.Postgres;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Reading;

/// <summary><c>distsim status</c>.</summary>
internal static class StatusCommand
{
    private static readonly Argument<string?> Sweep = new("SWEEP")
    {
        Description = "Only this sweep.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Command Create()
    {
        var command = new Command("status", "Show a journal's sweeps, and the nodes that serve it.")
        {
            Sweep,
            JournalOption.Journal,
            Output.JsonOption,
        };
        command.SetAction(Show);
        return command;
    }

    private static void Show(ParseResult parsed)
    {
        var store = JournalOption.Open(parsed);
        var sweeps = parsed.GetValue(Sweep) is { } name
            ? [new SweepRow(new SweepReport(store, store.Find(name)))]
            : ReadAll(store);
        var nodes = store.Events.Database is PostgresDatabase shared ? new NodeRegistry(shared).Live() : null;
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(new StatusReply(sweeps.Select(SweepReply.Of), nodes?.Select(NodeReply.Of) ?? []));
            return;
        }

        PrintSweeps(sweeps);
        if (nodes is not null)
        {
            PrintNodes(nodes);
        }
    }

    private static List<SweepRow> ReadAll(SweepStore store) => store.ForEachReadable(
        key => new SweepRow(new SweepReport(store, store.Outline(key))),
        damage => Console.Error.WriteLine($"warning: {damage.Message}"));

    private static void PrintSweeps(List<SweepRow> sweeps)
    {
        Output.Table(
            ["sweep", "state", ">tournaments", ">games", ">of", ">done"],
            sweeps.Select(sweep => (string[])
            [
                sweep.Report.Outline.Id,
                sweep.State,
                Figures.Count(sweep.Report.Outline.Tournaments),
                Figures.Count(sweep.Games),
                Figures.Count(sweep.Report.Outline.Games),
                $"{Math.Floor(100 * sweep.ShareDone)}%",
            ]));
        foreach (var report in sweeps.Select(sweep => sweep.Report).Where(report => report.Status.Failure is not null))
        {
            Console.WriteLine($"{report.Outline.Id} failed {Output.Printable(report.Status.Failure!)}");
        }
    }

    private static void PrintNodes(List<NodeRow> nodes)
    {
        Console.WriteLine();
        if (nodes.Count == 0)
        {
            Console.WriteLine("No node is running.");
            return;
        }

        Output.Table(
            ["node", "state", "version", ">threads", ">shards", ">live tournaments", ">games", ">games/s"],
            nodes.Select(node => (string[])
            [
                node.Address,
                node.State,
                node.Identity.Version,
                Figures.Count(node.Identity.Threads),
                Figures.Count(node.Load.Shards),
                Figures.Count(node.Load.Tournaments),
                Figures.Count(node.Load.Games),
                Figures.Count((long)node.Load.GamesPerSecond),
            ]));
    }
}
