using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Games.Machiavelli.Models;
using DistSim.Solvers.Classifiers;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>Trains boosted trees on the picks that one seat saw, and calibrates them by cross-validation.</summary>
internal sealed class PublicLearner(LearnerSetup setup) : PickLearner(Kind.Name, setup, Guessing.Exact)
{
    private const int Folds = 3;

    private static readonly Parameter<int> Trees =
        Parameter.Whole("trees", "The number of boosted trees.", 80, 1, 5000);

    private static readonly Parameter<int> Leaves =
        Parameter.Whole("leaves", "The most leaves in a tree.", 12, 2, 1000);

    private readonly TreeSettings _settings = new(setup.Arguments.Get(Trees), setup.Arguments.Get(Leaves));

    public static LearnerKind Kind { get; } = new(
        "public",
        "Learns from the picks that a seat saw, and infers the hidden cards exactly.",
        OpponentModel.ModelKind,
        setup => new PublicLearner(setup))
    {
        Parameters = [Trees, Leaves, Memory],
    };

    protected override TrainedOpponent? Train(string player, IReadOnlyList<WatchedGame> games, ref Rng rng)
    {
        var picksByGame = games.Select(game => game.PicksOf(player)).Where(picks => picks.Count > 0).ToList();
        if (picksByGame.Count == 0)
        {
            return null;
        }

        var taste = TreeTaste.Train(picksByGame.SelectMany(picks => picks), _settings, ref rng);
        return new TrainedOpponent(taste, Calibrate(picksByGame, ref rng), Classifier.FallbackMetric(taste.Classifier));
    }

    /// <summary>Picks in one game resemble each other, so a fold holds whole games, unless there is only one.</summary>
    private Calibration Calibrate(List<List<RevealedPick>> picksByGame, ref Rng rng)
    {
        var groups = picksByGame is [var only] ? only.ConvertAll(pick => new List<RevealedPick> { pick }) : picksByGame;
        var heldOut = new List<ScoredPick>();
        for (var fold = 0; fold < Math.Min(Folds, groups.Count); fold++)
        {
            var isHeldOut = groups.Index().ToLookup(group => group.Index % Folds == fold, group => group.Item);
            var taste = TreeTaste.Train(isHeldOut[false].SelectMany(picks => picks), _settings, ref rng);
            heldOut.AddRange(isHeldOut[true].SelectMany(picks => picks).Select(pick => ScoredPick.Of(pick, taste)));
        }

        return Calibration.Fit(heldOut);
    }
}
