using System.CommandLine;
using DistSim.Core.Input;

namespace DistSim.Cli.Terminal;

/// <summary>Explains a command line that could not be parsed.</summary>
internal static class Usage
{
    public static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var problem = parsed.UnmatchedTokens switch
        {
            [['-', ..] option, ..] => Spelling.Unknown("option", option, command.Options.Select(known => known.Name)),
            [var word, ..] when command.Subcommands.Count > 0 =>
                Spelling.Unknown("command", word, command.Subcommands.Select(known => known.Name)),
            [_, ..] => "there are more arguments than the command takes.",
            _ => parsed.Errors[0].Message,
        };
        return $"{problem}\nSee '{Path(command)} --help'.";
    }

    private static string Path(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{Path(parent)} {command.Name}" : command.Name;
}
