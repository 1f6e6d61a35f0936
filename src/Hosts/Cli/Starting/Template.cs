using System.Text.RegularExpressions;
using DistSim.Core.Input;
using DistSim.Games;
using DistSim.Outside;

namespace DistSim.Cli.Starting;

/// <summary>A ready sweep as it is handed to a user: with every file that it names in the same folder.</summary>
internal sealed partial class Template
{
    private const string PythonModule = "bots/distsim_bot.py";

    private readonly SortedSet<string> _needed = new(StringComparer.Ordinal);

    /// <param name="name">One of <see cref="Names"/>. Its folder, and the ending <c>.yaml</c>, are optional.</param>
    public Template(string name)
    {
        var wanted = Path.GetFileNameWithoutExtension(name);
        var path = ReadyFiles.Sweeps.FirstOrDefault(
                sweep => Path.GetFileNameWithoutExtension(sweep).Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(Spelling.Unknown("ready sweep", name, Names));
        Text = RelativePath().Replace(ReadyFiles.Read(path).Text, match => MoveBeside(path, match.Value));
        if (NeedsPython)
        {
            _needed.Add(PythonModule);
        }
    }

    public static IEnumerable<string> Names => ReadyFiles.Sweeps.Select(path => Path.GetFileNameWithoutExtension(path));

    public string Text { get; }

    public bool NeedsPython => _needed.Any(file => Path.GetExtension(file) == ".py");

    /// <summary>The first sentence of the comment with which it opens.</summary>
    public string Summary => FirstSentence().Match(string.Join(' ', Comment)).Value;

    /// <summary>The files that go beside it, under their bare names.</summary>
    public IEnumerable<TextFile> Companions =>
        _needed.Select(path => ReadyFiles.Read(path) with { Path = Path.GetFileName(path) });

    private IEnumerable<string> Comment => Text.Split('\n')
        .TakeWhile(line => line.StartsWith('#'))
        .Where(line => !line.Contains("$schema="))
        .Select(line => line[1..].Trim());

    /// <summary>Its text for a machine on which Python has this name.</summary>
    public string TextFor(string python) => Text.Replace($"[{Python.UsualName},", $"[{python},");

    private string MoveBeside(string sweep, string relative)
    {
        if (ReadyFiles.Locate(sweep, relative) is not { } path)
        {
            return relative;
        }

        _needed.Add(path);
        return Path.GetFileName(path);
    }

    [GeneratedRegex(@"[\w./-]+\.[a-z]+\b")]
    private static partial Regex RelativePath();

    [GeneratedRegex(@"^.*?([.?](?= |$)|$)")]
    private static partial Regex FirstSentence();
}
