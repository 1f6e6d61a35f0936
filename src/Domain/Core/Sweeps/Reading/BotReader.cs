using System.Globalization;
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
    private static readonly TimeSpan DefaultStartup = TimeSpan.FromSeconds(3);

    public static Bot Read(MappingNode entry, CodeSet? code)
    {
        if (entry.Find("strategy") is { } strategy)
        {
            throw strategy.Error("a player has either a 'strategy' or a 'command', and this one has both.");
        }

        entry.Allow("name", "command", "timeout", "startup", "files", "parameters", "reuse");
        var command = entry.Require("command", "a bot");
        if (code is null)
        {
            throw command.Error("this sweep may not run commands. The server's operator can allow them.");
        }

        var words = ReadWords(command);
        var listed = entry.Find("files")?.AsList("files").Select(path => Require(path, code)) ?? [];
        return new Bot
        {
            Command = words.ConvertAll(word => word.Text),
            Position = command.Position,
            Timeout = ReadDuration(entry.Find("timeout"), "timeout", least: 0.001) ?? DefaultTimeout,
            Startup = ReadDuration(entry.Find("startup"), "startup", least: 0) ?? DefaultStartup,
            Files = [.. ProgramAndScript(words, code).Concat(listed).Distinct()],
            Parameters = entry.Find("parameters")?.AsMapping("parameters").ToJson() is { } parameters
                ? JsonSerializer.SerializeToElement(parameters)
                : null,
            Reuse = entry.Find("reuse") is { } reuse ? ReusePolicies.Read(reuse) : ReusePolicy.Checked,
        };
    }

    public static JsonObject Normalise(Bot bot) => new()
    {
        ["command"] = Entry.ToJson(bot.Command),
        ["timeout"] = bot.Timeout.TotalSeconds,
        ["startup"] = bot.Startup.TotalSeconds,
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
    /// The script is the first argument that names a file. Later ones may be logs, which must not make a new sweep.
    /// After <c>-c</c> comes a shell's line, which may name a script, and after <c>-m</c> a Python module.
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

    private static CodeFile Require(Node path, CodeSet code)
    {
        var name = path.AsText("a path");
        return code.Find(name) ?? code.Find(name + '/') ?? throw path.Error(
            $"there is no file {Spelling.Quote(name)}. Paths start from the sweep file's folder.");
    }

    private static TimeSpan? ReadDuration(Node? node, string what, double least)
    {
        if (node is null)
        {
            return null;
        }

        var match = Duration().Match((node as ScalarNode)?.Text ?? "");
        var unit = match.Groups["unit"].Value.ToLowerInvariant() switch
        {
            "ms" => 0.001,
            "m" or "min" => 60,
            "h" => 3600,
            _ => 1,
        };
        var seconds = match.Success
            ? unit * double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture)
            : -1;
        return seconds >= least && seconds <= TimeSpan.SecondsPerDay
            ? TimeSpan.FromSeconds(seconds)
            : throw node.Mismatch(what, "a time of up to a day, such as 500ms, 2s or 1m");
    }

    [GeneratedRegex(@"^(?<number>[0-9]*\.?[0-9]+) *(?<unit>ms|s|min|m|h)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Duration();

    [GeneratedRegex(@"^[^\n=(;]+\.(py|js|mjs|ts|rb|pl|lua|php|jl|r|sh|jar|dll)$", RegexOptions.IgnoreCase)]
    private static partial Regex ScriptName();
}
