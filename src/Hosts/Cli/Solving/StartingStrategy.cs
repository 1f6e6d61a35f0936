using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Solvers.Trees;

namespace DistSim.Cli.Solving;

/// <summary>Reads the values of <c>--start</c>.</summary>
internal static class StartingStrategy
{
    /// <summary>Uniform play, changed by each value in turn.</summary>
    public static Profile Read(GameTree tree, IEnumerable<string> values)
    {
        var profile = Profile.Uniform(tree);
        foreach (var value in values)
        {
            if (Assignment.Matches(value))
            {
                profile.Assign(value, new Position("--start"));
            }
            else if (File.Exists(value))
            {
                profile = Model.Parse(new TextFile(value, UserFile.Read(value))).ToProfile(tree).Copy();
            }
            else
            {
                throw new InputException($"--start {Spelling.Quote(value)} is neither a file nor {Assignment.Shape}.");
            }
        }

        return profile;
    }
}
