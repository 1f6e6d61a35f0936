using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Outside;

namespace DistSim.Cli.Starting;

/// <summary><c>distsim init</c>.</summary>
internal static class InitCommand
{
    private const string UsualFile = "sweep.yaml";

    private static readonly Argument<string> Target = new("PATH")
    {
        Description = "The .yaml file to write, or a folder for it.",
        DefaultValueFactory = _ => UsualFile,
    };

    private static readonly Option<bool> Bot = new("--bot") { Description = "Start with a Python bot of your own." };

    private static readonly Option<string> From = new("--from")
    {
        Description = "Start from a ready sweep, with the files that it needs.",
        HelpName = "NAME",
    };

    private static readonly Option<bool> List = new("--list") { Description = "List the ready sweeps." };

    public static Command Create()
    {
        var command = new Command("init", "Write a commented sweep to start from. It overwrites nothing.")
        {
            Target,
            Bot,
            From,
            List,
        };
        command.SetAction(Start);
        return command;
    }

    private static void Start(ParseResult parsed)
    {
        if (parsed.GetValue(List))
        {
            Output.Table(["name", "about"], Template.Names.Select(name => new[] { name, new Template(name).Summary }));
            return;
        }

        var template = new Template((parsed.GetValue(From), parsed.GetValue(Bot)) switch
        {
            (null, var withBot) => withBot ? "starter-bot" : "starter",
            (var name, false) => name,
            _ => throw new InputException("--bot and --from each choose the sweep, so give only one."),
        });
        var target = parsed.GetRequiredValue(Target);
        var isFile = Path.GetExtension(target).ToLowerInvariant() is ".yaml" or ".yml";
        var path = isFile ? target : Path.Combine(target, UsualFile);
        var folder = Path.GetDirectoryName(path)!;
        if (Path.Exists(path) || File.Exists(folder))
        {
            throw new InputException(
                $"{(File.Exists(folder) ? folder : path)} already exists, and was left untouched. " +
                "Name another file or folder, as in 'distsim init second.yaml'.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        foreach (var companion in template.Companions)
        {
            WriteNew(Path.Combine(folder, companion.Path), companion.Text);
        }

        WriteNew(path, template.NeedsPython ? template.TextFor(FindPython()) : template.Text);
        Console.WriteLine($"Play it with: distsim run {Shell.Quote(path)}");
    }

    private static string FindPython()
    {
        var python = Python.Find(ProgramSearch.Here);
        if (python is null)
        {
            Output.Warn($"the bot needs Python 3.8 or later, and none of {string.Join(", ", Python.Names)} starts it.");
        }

        return python ?? Python.UsualName;
    }

    private static void WriteNew(string path, string text)
    {
        if (Path.Exists(path))
        {
            Console.WriteLine($"kept  {path}, which was already there");
            return;
        }

        using var file = new StreamWriter(new FileStream(path, FileMode.CreateNew));
        file.Write(text);
        Console.WriteLine($"wrote {path}");
    }
}
