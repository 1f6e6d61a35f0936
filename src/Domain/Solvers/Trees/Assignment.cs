using System.Text.RegularExpressions;
using DistSim.Core.Input;

namespace DistSim.Solvers.Trees;

/// <summary>A user's probabilities for one information set, written as <c>player:infoset=0.9,0.1</c>.</summary>
internal static partial class Assignment
{
    public const string Shape = "player:infoset=probabilities, such as 1:1=0.9,0.1";

    [GeneratedRegex(@"^([0-9]+):([0-9]+) *=(.*)$")]
    private static partial Regex Pattern { get; }

    public static bool Matches(string text) => Pattern.IsMatch(text);

    /// <exception cref="InputException">The text has another shape, or does not fit the game.</exception>
    public static void Assign(this Profile profile, string text, Position position)
    {
        if (Pattern.Match(text) is not { Success: true, Groups: [_, var player, var number, var probabilities] })
        {
            throw new InputException(position, $"{Spelling.Quote(text)} is not {Shape}.");
        }

        var set = profile.Tree.InformationSets
            .FirstOrDefault(set => $"{set.Player + 1}" == player.Value && $"{set.Number}" == number.Value)
            ?? throw new InputException(position, $"player {player} has no information set {number}.");
        var numbers = probabilities.Value.Split(',').Select(part => new ScalarNode(position, part));
        profile.Assign(set, [.. numbers.Select(node => node.AsNumber("a probability"))]);
    }
}
