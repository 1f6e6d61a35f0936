using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Actors.Cluster;
using DistSim.Actors.Sweeps;
using DistSim.Cli.Diagrams;
using DistSim.Cli.Running;
using DistSim.Cli.Searching;
using DistSim.Cli.Solving;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Reproducing;

/// <summary>
/// Gives the JSON that a paper's commands would print in a checkout, from the files inside the program. Sweeps go into
/// the journal like any other, so they resume and can be explored afterwards.
/// </summary>
/// <param name="journal">Where sweeps are stored.</param>
/// <param name="options">How they are played.</param>
/// <param name="scaling">How large they are.</param>
/// <param name="interrupted">Pauses the sweep in hand.</param>
internal sealed class Laboratory(Database journal, NodeOptions options, Scaling scaling, CancellationToken interrupted)
{
    private const string Folder = "config/";

    private readonly Dictionary<string, JsonNode> _answers = [];

    /// <summary>Each command is run once, however many figures it gives.</summary>
    public async Task<JsonNode> AnswerAsync(string command)
    {
        if (!_answers.TryGetValue(command, out var answer))
        {
            _answers[command] = answer = command.Split(' ') switch
            {
                ["run", var path] => await RunAsync(Read(path)),
                ["solve", .. var words] => Solve(words),
                ["search", .. var words] => Search(words),
                ["nid", "solve", var path] => Capture(NidCommand.Solve(Read(path)).WriteJson),
                _ => throw new InvalidOperationException($"A paper's file cannot ask for '{command}'."),
            };
        }

        interrupted.ThrowIfCancellationRequested();
        return answer;
    }

    private static TextFile Read(string path) => ReadyFiles.Read(path[Folder.Length..]);

    private static JsonNode Capture(Action<Utf8JsonWriter> write)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            write(json);
        }

        return JsonNode.Parse(bytes.WrittenSpan)!;
    }

    private JsonNode Solve(string[] words) =>
        Capture(SolveCommand.Solve(SolveCommand.Create().Parse(words), TextWriter.Null, interrupted).WriteJson);

    private JsonObject Search(string[] words)
    {
        var parsed = SearchCommand.Create().Parse(words);
        return SearchJson.Of(new SearchCommand(parsed, interrupted) { Read = path => Read(path).Text }.Search());
    }

    private async Task<JsonNode> RunAsync(TextFile file)
    {
        var plan = SweepPlan.Read(new SweepSource(scaling.Apply(file), ReadyFiles.Beside(file.Path)), options.Catalog);
        Admission.Check(journal, options);
        using var run = new SweepRun(journal, plan, options);
        using var progress = new ProgressDisplay(plan.Outline, run.Ordered.ResumedGames);
        var report = new SweepReport(run.Sweeps, plan.Outline, await run.PlayAsync(progress.Show, interrupted));
        interrupted.ThrowIfCancellationRequested();
        return report.Status.State == SweepState.Finished
            ? ResultsReply.Of(report).ToJson()
            : throw new JournalException(report.Status.Failure is { } failure
                ? $"{plan.Outline.Id} failed {failure}"
                : $"{plan.Outline.Id} is {report.State}.");
    }
}
