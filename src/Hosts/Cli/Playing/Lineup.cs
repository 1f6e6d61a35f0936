using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Sweeps.Reading;

namespace DistSim.Cli.Playing;

/// <summary>The game that a person is to play and against whom, as a sweep file would give them.</summary>
/// <param name="Opponents">Entries of <c>players</c>, for the other seats in turn. None means a random player.</param>
/// <param name="Plugins">The paths of the plug-ins that they may need.</param>
internal sealed record Lineup(IReadOnlyList<Node> Opponents, IReadOnlyList<string> Plugins)
{
    public Node Game { get; init; } = GameOption.Default;

    /// <summary>Where paths start from.</summary>
    public string Folder { get; init; } = "";

    /// <summary>Model files that are on no disk, by path.</summary>
    public IReadOnlyDictionary<string, string> Models { get; init; } = new Dictionary<string, string>();

    /// <summary>Each word is a strategy's name, or a whole entry.</summary>
    public static Lineup OfEntries(IEnumerable<string> words, IReadOnlyList<string> plugins) =>
        new([.. words.Select(word => Named(YamlReader.Read(word, "OPPONENT")))], plugins);

    public static Lineup OfBot(IReadOnlyList<string> command, IReadOnlyList<string> plugins) => command.Count > 0
        ? new([Named(new MappingNode(default, [new(Text("command"), List(command))]))], plugins)
        : throw new InputException("--bot needs a command, as in 'distsim play --bot python3 my_bot.py'.");

    public static ScalarNode Text(string text) => new(default, text, quoted: true);

    public static ListNode List(IEnumerable<string> texts) => new(default, [.. texts.Select(Text)]);

    /// <summary>A sweep file must name its bots, but a command line need not.</summary>
    private static Node Named(Node entry) => entry is MappingNode mapping && Entry.NameNode(entry) is null
        ? mapping.With(Text("name"), Text("bot"))
        : entry;
}
