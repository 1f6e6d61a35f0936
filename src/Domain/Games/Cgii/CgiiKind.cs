using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Games.Trees;
using DistSim.Games.Trees.Learning;

namespace DistSim.Games.Cgii;

/// <summary>The catalog's entry for the games that <c>distsim search</c> reads.</summary>
internal static class CgiiKind
{
    private static readonly Parameter<TextFile> File = Parameter.File("file", "A game as for 'distsim search'.");

    private static readonly Parameter<bool> Rotate =
        Parameter.Flag("rotate", "Whether players take both seats. If not, a pairing's first player is MAX.", true);

    public static GameKind Kind { get; } = new(
        "cgii",
        "A zero-sum game of public moves and private types, from a file.",
        given => CgiiGame.Read(given.Get(File), given.Get(Rotate)))
    {
        Parameters = [File, Rotate],
        Strategies = [.. TreeStrategies.All, .. SearchStrategies.All],
        Learners = [BeliefLearner.Kind, RegretLearner.Kind, OpponentLearner.Kind],
    };
}
