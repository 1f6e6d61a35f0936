using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DistSim.Core.Bots;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Reuse;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>Reads a player that has a <c>command</c>.</summary>
internal static partial class BotReader
{
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan DefaultShutdown = TimeSpan.FromSeconds(10);

    public static Bot Read(MappingNode entry, CodeSet? code)
    {
        if (entry.Find("strategy") is { } strategy)
        {
            throw strategy.Error("a player has either a 'strategy' or a 'command', and this one has both.");
        }

        entry.Allow(
            "name", "command", "timeout", "startup", "shutdown", "concurrency",
            "files", "outputs", "parameters", "reuse");
        var command = entry.Require("command", "a bot");
        if (code is null)
        {
            throw command.Error("this sweep may not run commands. The server's operator can allow them.");
        }

        var words = ReadWords(command);
        var listed = entry.Find("files")?.AsList("files").Select(path => Require(path, code)) ?? [];
        var outputs = entry.Find("outputs")?.AsList("outputs").Select(path => path.AsText("a path")) ?? [];
        List<CodeFile> files = [.. ProgramAndScript(words, code).Concat(listed).Distinct()];
        var arguments =
            InputArguments(words).Except(outputs).Select(code.Find).OfType<CodeFile>().Except(files).ToList();
        return new Bot
        {
            Command = words.ConvertAll(word => word.Text),
            Position = command.Position,
            Timeout = Durations.Read(entry.Find("timeout"), "timeout", least: 0.001) ?? DefaultTimeout,
            Startup = Durations.Read(entry.Find("startup"), "startup", least: 0),
            Shutdown = Durations.Read(entry.Find("shutdown"), "shutdown", least: 0) ?? DefaultShutdown,
            Concurrency = (int?)entry.Find("concurrency")?.AsInteger("concurrency", 1, 100_000),
            Files = [.. files, .. arguments],
            ArgumentFiles = arguments,
            Parameters = entry.Find("parameters")?.AsMapping("parameters").ToJson() is { } parameters
                ? JsonSerializer.SerializeToElement(parameters)
                : null,
            Reuse = entry.Find("reuse") is { } reuse ? ReusePolicies.Read(reuse) : ReusePolicy.Checked,
        };
    }

    /// <summary>What decides its games. How many it plays at once, and how it exits, do not.</summary>
    public static JsonObject Normalise(Bot bot) => new()
    {
        ["command"] = Entry.ToJson(bot.Command),
        ["timeout"] = bot.Timeout.TotalSeconds,
        ["startup"] = (bot.Startup ?? Bot.DefaultStartup).TotalSeconds,
        ["files"] = Entry.ToJson(bot.Files.Select(file => file.Hash)),
        ["parameters"] = JsonSerializer.SerializeToNode(bot.Parameters),
    };

    private static List<ScalarNode> ReadWords(Node command)
    {
        if (command is ScalarNode line && line.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, _, ..] all)
        {
            throw command.Error($"no shell splits a command, so write it as a list: [{string.Join(", ", all)}].");
        }

        var words = (command is ScalarNode ? [command] : command.AsList("a command"))
            .Select(word => word is ScalarNode scalar && !scalar.Text.Contains('\0')
                ? scalar
                : throw word.Mismatch("a word of a command", "text"))
            .ToList();
        return words is [{ Text.Length: > 0 }, ..] ? words : throw command.Error("a command begins with a program.");
    }

    /// <summary>An upgrade of the system's interpreter must not make a new sweep.</summary>
    private static IEnumerable<CodeFile> ProgramAndScript(List<ScalarNode> words, CodeSet code)
    {
        var script = Script(words, code);
        var program = words[0].Text;
        var isInterpreter = script is not null && Path.IsPathRooted(program);
        var executable = Path.GetFileName(program) == program || isInterpreter ? null : code.Find(program);
        return new[] { executable, script }.OfType<CodeFile>();
    }

    /// <summary>
    /// The script is the first argument that names a file. After <c>-c</c> comes a shell's line, which may name a
    /// script, and after <c>-m</c> a Python module.
    /// </summary>
    private static CodeFile? Script(List<ScalarNode> words, CodeSet code)
    {
        var first = words.FindIndex(1, word => word.Text is [not '-', ..]);
        if (first < 0)
        {
            return null;
        }

        var (flag, text) = (words[first - 1].Text, words[first].Text);
        if (ScriptName().IsMatch(text) && flag is not ("-c" or "-m"))
        {
            return Require(words[first], code);
        }

        var arguments = words.Skip(first).Select(word => word.Text.TrimEnd('/')).Where(word => word is [not '-', ..]);
        var module = text.Replace('.', '/');
        IEnumerable<string> implied = flag switch
        {
            "-c" => text.Split(' ').Where(word => ScriptName().IsMatch(word)),
            "-m" => [$"{module}.py", $"{module}/__main__.py"],
            _ => [],
        };
        return implied.Concat(arguments).Select(code.Find).FirstOrDefault(file => file is not null);
    }

    /// <summary>The arguments, and the values of <c>--flag=value</c>, but for those that are plainly outputs.</summary>
    private static IEnumerable<string> InputArguments(List<ScalarNode> words) =>
        from pair in words.Zip(words.Skip(1), (before, word) => (Before: before.Text, Word: word.Text))
        let parts = pair.Word.StartsWith('-') ? pair.Word.Split('=', 2) : [pair.Before, pair.Word]
        where parts is [_, [.., not '/']] && !OutputFlag().IsMatch(parts[0]) && !OutputName().IsMatch(parts[1])
        select parts[1];

    private static CodeFile Require(Node path, CodeSet code)
    {
        var name = path.AsText("a path");
        return code.Find(name) ?? code.Find(name + '/') ?? throw path.Error(
            $"there is no file {Spelling.Quote(name)}. Paths start from the sweep file's folder.");
    }

    [GeneratedRegex(@"^--?(o|(.*[-_])?(log|out|output|trace|dump)([-_]?(file|path|to))?)$", RegexOptions.IgnoreCase)]
    private static partial Regex OutputFlag();

    [GeneratedRegex(@"^/(dev|proc)/|(^|[/\\._-])(logs?|stdout|stderr)(\.\w+)?$|\.(out|err)$", RegexOptions.IgnoreCase)]
    private static partial Regex OutputName();

    [GeneratedRegex(@"^[^\n=(;]+\.(py|js|mjs|ts|rb|pl|lua|php|jl|r|sh|jar|dll)$", RegexOptions.IgnoreCase)]
    private static partial Regex ScriptName();
}
