using System.Net;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Outside;
using DistSim.Web.Reading;

namespace DistSim.Web.Launching;

/// <summary>Checks a sweep from someone who may have no account on this machine.</summary>
internal sealed class SentSweepReader(JournalView journal, ServerOptions options)
{
    public SweepPlan Read(SentSweep sent)
    {
        var example = sent.Example is { } name ? Example.Named(name) : null;
        var stored = sent.From is { } from ? journal.Sweeps.Source(journal.Open(from).Outline) : null;
        var text = sent.Yaml ?? example?.Yaml ?? stored?.File.Text
            ?? throw new InputException("the request holds no sweep. Send its YAML, or name an example.");
        var place = example?.File.Path ?? $"{Example.Folder}{stored?.File.Path ?? "sweep.yaml"}";
        var files = new FileSet(path => Attached(sent, path) ?? stored?.Files.TryRead(path) ?? OnServer(place, path));
        var source = new SweepSource(new TextFile(Path.GetFileName(place), text), files, sent.Seed);
        var code = options.Node.AllowsCommands ? CodeFolder.Open(options.Files?.Root ?? "") : null;
        return SweepPlan.Read(source with { Code = code }, options.Node.Catalog);
    }

    /// <summary>
    /// Refuses a stored sweep whose bots the operator has not allowed. Whoever stored it vouched for it,
    /// but whoever asks for it again may be someone else.
    /// </summary>
    public void CheckStored(SweepOutline sweep)
    {
        if (sweep.HasBots && !options.Node.AllowsCommands)
        {
            throw new RefusalException(
                HttpStatusCode.Forbidden,
                $"{sweep.Id} has outside bots, and this server runs no commands without --allow-commands.");
        }
    }

    /// <summary>A browser knows an attached file's name and not its folder.</summary>
    private static string? Attached(SentSweep sent, string path) =>
        sent.Files.GetValueOrDefault(path) ?? sent.Files.GetValueOrDefault(Path.GetFileName(path));

    /// <summary>The refusal is the same whether or not the server has such a file.</summary>
    private string OnServer(string sweep, string path) => ReadyFiles.Locate(sweep, path) is { } ready
        ? ReadyFiles.Read(ready).Text
        : options.Files?.Read(path) ?? throw new InputException(
            $"a sweep sent over HTTP may not read the server's files, and {Spelling.Quote(path)} was not sent with " +
            "it. Attach the file, or have the operator share a folder with --allow-files.");
}
