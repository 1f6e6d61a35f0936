using System.CommandLine;
using DistSim.Core.Input;

namespace DistSim.Cli.Terminal;

/// <summary>How a command line that needs no sweep file names a game.</summary>
internal static class GameOption
{
    public static Option<string> Game { get; } = new("--game")
    {
        Description = "The game, as in a sweep file: kuhn, or '{kind: roshambo, rounds: 50}'. By default dilemma.",
    };

    public static Node Default { get; } = YamlReader.Read("dilemma", Game.Name);

    /// <summary>Null if it is not given.</summary>
    public static Node? Read(ParseResult parsed) =>
        parsed.GetValue(Game) is { } text ? YamlReader.Read(text, Game.Name) : null;
}
