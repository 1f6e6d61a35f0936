using DistSim.Core.Learning;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Models;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>The baseline of Bergsma (2005, Table 2): it learns nothing, and guesses among what is possible.</summary>
internal sealed class RandomLearner(LearnerSetup setup) : PickLearner(Kind.Name, setup, Guessing.Drawn)
{
    public static LearnerKind Kind { get; } = new(
        "random",
        "Guesses each pick at random, as a baseline.",
        OpponentModel.ModelKind,
        setup => new RandomLearner(setup));

    protected override TrainedOpponent? Train(string player, IReadOnlyList<WatchedGame> games, ref Rng rng) => null;
}
