using System.CommandLine;
using System.Text.Json;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Solvers.Diagrams;
using DistSim.Solvers.Diagrams.Learning;
using DistSim.Solvers.Diagrams.Reading;
using DistSim.Solvers.Diagrams.Solving;

namespace DistSim.Cli.Diagrams;

/// <summary><c>distsim nid</c>: solves, learns and draws networks of influence diagrams.</summary>
internal static class NidCommand
{
    private static readonly Argument<string> File = new("FILE")
    {
        Description = "A NID file, or a network in BIF, BIFXML, GeNIe's .xdsl or Hugin's .net.",
    };

    private static readonly Argument<string> Observations = new("OBSERVATIONS")
    {
        Description = "A CSV file with a row for each round and a column for each observed node.",
    };

    private static readonly Option<string[]> Given = new("--given")
    {
        Description = "Evidence about a node of the top block. May be repeated.",
        HelpName = "NODE=VALUE",
    };

    private static readonly Option<bool> Recall = new("--recall")
    {
        Description = "Let each agent remember what it knew and did at its earlier decisions.",
    };

    private static readonly Option<double?> Fade =
        NumberOption.Real("--fade", "Forget: multiply all counts by this after each round, such as 0.99.", 1e-6, 1);

    private static readonly Option<bool> Online = new("--online")
    {
        Description = "Stop after the paper's one pass of online EM, instead of going on until the tables settle.",
    };

    private static readonly Option<string[]> Ignore = new("--ignore")
    {
        Description = "A column to leave out. May be repeated.",
        HelpName = "COLUMN",
    };

    private static readonly Option<string> Format = new("--format") { Description = "dot (the default) or mermaid." };

    public static Command Create() => new("nid", "Solve, learn or draw a network of influence diagrams.")
    {
        Doing(Solve, new("solve", "Find every decision's rule, and answer for the top block.")
        {
            File, Given, Recall, Output.JsonOption,
        }),
        Doing(Learn, new("learn", "Estimate the tables marked 'learn' from observed rounds.")
        {
            File, Observations, Fade, Online, Ignore, Recall, Output.JsonOption,
        }),
        Doing(Draw, new("draw", "Write the network for Graphviz or Mermaid.") { File, Format, Recall }),
    };

    /// <summary>What <c>nid solve</c> finds with no options.</summary>
    public static SolutionReport Solve(TextFile file) => Solve(NidFile.Read(file, false), given: []);

    private static SolutionReport Solve(Nid nid, string[] given)
    {
        var evidence = Evidence.Read(nid.TopBlock.Diagram, given);
        return new SolutionReport(NidSolution.Of(nid), evidence);
    }

    private static Command Doing(Action<ParseResult> work, Command command)
    {
        command.SetAction(work);
        return command;
    }

    private static void Solve(ParseResult parsed)
    {
        var report = Solve(Load(parsed), parsed.GetValue(Given) ?? []);
        Show(parsed, report.WriteJson, report.Print, report.Warnings());
    }

    private static void Learn(ParseResult parsed)
    {
        var fade = parsed.GetValue(Fade);
        var nid = Load(parsed);
        var (rounds, unknown) = ObservationReader.Read(
            Read(parsed, Observations), nid.TopBlock.Diagram, parsed.GetValue(Ignore) ?? []);
        if (unknown.Count > 0)
        {
            Warn($"the columns {Wording.List(unknown)} name no node, and were skipped.");
        }

        var learning = new TableLearning(nid, rounds, fade);
        var report = new LearningReport(nid, parsed.GetValue(Online) ? learning : learning.Refine(), rounds.Count);
        Show(parsed, report.WriteJson, report.Print, report.Warnings());
    }

    private static void Draw(ParseResult parsed)
    {
        var format = parsed.GetValue(Format) ?? "dot";
        var lines = format.ToLowerInvariant() switch
        {
            "dot" => Drawing.Dot(Load(parsed)),
            "mermaid" => Drawing.Mermaid(Load(parsed)),
            _ => throw new InputException(Spelling.Unknown("format", format, ["dot", "mermaid"])),
        };
        Console.WriteLine(string.Join('\n', lines));
    }

    private static TextFile Read(ParseResult parsed, Argument<string> path) =>
        new(parsed.GetRequiredValue(path), UserFile.Read(parsed.GetRequiredValue(path)));

    private static Nid Load(ParseResult parsed)
    {
        var nid = NidFile.Read(Read(parsed, File), parsed.GetValue(Recall));
        var inUse = nid.BlocksInUse().ToHashSet();
        foreach (var block in nid.Blocks.Where((_, index) => !inUse.Contains(index)))
        {
            Warn($"{block.Position}: no Mod leads from the top block to '{block.Name}', so it has no effect.");
        }

        return nid;
    }

    private static void Show(
        ParseResult parsed, Action<Utf8JsonWriter> writeJson, Action print, IEnumerable<string> warnings)
    {
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(writeJson);
        }
        else
        {
            print();
        }

        foreach (var warning in warnings)
        {
            Warn(warning);
        }
    }

    private static void Warn(string warning) => Console.Error.WriteLine($"warning: {Output.Printable(warning)}");
}
