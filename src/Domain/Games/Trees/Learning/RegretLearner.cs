using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Solvers.Regret;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees.Learning;

/// <summary>
/// Builds regret tables from the games that it watches, and publishes their average strategy. A seat that it cannot
/// see is part of the game to it, so it nears an equilibrium in self-play and a best response against a fixed rival.
/// </summary>
internal sealed class RegretLearner : Learner<TreeView, int>
{
    private static readonly Parameter<int> Passes = Parameter.Whole(
        "passes", "How often it replays all games so far at the end of a generation.", 100, 1, 1_000_000);

    private readonly LearnerSetup _setup;
    private readonly GameTree _tree;
    private readonly ReplayCfr _tables;

    private RegretLearner(LearnerSetup setup)
    {
        _setup = setup;
        _tree = ((TreeGame)setup.Game).Tree;
        _tables = _tree.RecallProblem("the learner 'regret'") is { } problem
            ? throw setup.Arguments.Error(Passes, problem)
            : new ReplayCfr(_tree);
    }

    public static LearnerKind Kind { get; } = new(
        "regret",
        "Builds regret tables from played games, and publishes their average strategy.",
        ProfileModel.Kind,
        setup => new RegretLearner(setup))
    { Parameters = [Passes] };

    public override void Observe(SeenGame<TreeView, int> game)
    {
        if (!game.Forfeited.IsEmpty)
        {
            return;
        }

        game.RequireSeatsOf(_tree);
        var watched = game.Seats.Aggregate(SeatSet.None, (seats, seat) => seats.With(seat.Seat));
        var moves = game.Seats
            .SelectMany(seat => seat.Decisions)
            .OrderBy(decision => decision.Order)
            .Select(decision => (decision.View.SetIn(_tree), decision.Move));
        _tables.Games.Add(watched, moves, game.Scores);
    }

    public override Publication Publish(ref Rng rng)
    {
        _tables.Replay(_setup.Arguments.Get(Passes));
        var average = _tables.Average();
        return new(average.ToModel(), [new Metric("exploitability", Evaluation.Of(average).Exploitability!.Value)]);
    }

    public override void Save(BinaryWriter writer) => _tables.Save(writer);

    public override void Load(BinaryReader reader) => _tables.Load(reader);
}
