using System.Text.RegularExpressions;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Solvers.Trees;

namespace DistSim.Cli.Solving;

/// <summary>Reads the values of <c>--start</c>.</summary>
internal static partial class StartingStrategy
{
    [GeneratedRegex(@"^(?<player>[0-9]{1,9}):(?<set>[0-9]{1,9})=(?<probabilities>.*)$")]
    private static partial Regex Assignment { get; }

    /// <summary>Uniform play, changed by each value in turn.</summary>
    public static Profile Read(GameTree tree, IEnumerable<string> values)
    {
        var profile = Profile.Uniform(tree);
        foreach (var value in values)
        {
            if (Assignment.Match(value) is { Success: true } match)
            {
                var probabilities = match.Groups["probabilities"].Value.Split(',').Select(Probability);
                profile.Assign(Set(tree, match.Groups["player"].Value, match.Groups["set"].Value), [.. probabilities]);
            }
            else if (File.Exists(value))
            {
                profile = Model.Parse(new TextFile(value, UserFile.Read(value))).ToProfile(tree).Copy();
            }
            else
            {
                throw new InputException(
                    $"--start {Spelling.Quote(value)} is neither a file nor player:infoset=probabilities, "
                    + "such as 1:1=0.9,0.1.");
            }
        }

        return profile;
    }

    private static InformationSet Set(GameTree tree, string player, string number) =>
        tree.InformationSets.FirstOrDefault(set => $"{set.Player + 1}" == player && $"{set.Number}" == number)
        ?? throw new InputException($"--start: player {player} has no information set {number}.");

    private static double Probability(string text) =>
        new ScalarNode(new Position("--start"), text).AsNumber("a probability");
}
