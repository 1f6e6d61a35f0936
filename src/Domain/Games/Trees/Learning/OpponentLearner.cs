using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Solvers.Regret;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees.Learning;

/// <summary>
/// Estimates its rivals' strategy from what its own seat saw, and publishes a restricted Nash response to it
/// (Johanson, Zinkevich and Bowling, 2007).
/// </summary>
internal sealed class OpponentLearner : Learner<TreeView, int>
{
    private static readonly Parameter<double> Trust = Parameter.Number(
        "trust",
        "The probability that rivals play as estimated: 0 gives an equilibrium, 1 a best response.",
        0.5, 0, 1);

    private static readonly Parameter<double> Prior = Parameter.Number(
        "prior", "How many visits to an information set its first guess is worth.", 2, 0.001, 1_000_000);

    private static readonly Parameter<int> Iterations =
        Parameter.Whole("iterations", "The iterations of CFR+ for each seat's response.", 500, 1, 100_000_000);

    private readonly TreeGame _game;
    private readonly Arguments _given;
    private readonly SightingCounts _seen;

    private OpponentLearner(LearnerSetup setup)
    {
        _game = (TreeGame)setup.Game;
        _given = setup.Arguments;
        _seen = new SightingCounts(_game);
        if (_game.Tree.RecallProblem("the learner 'opponent'") is { } problem)
        {
            throw _given.Error(Trust, problem);
        }
    }

    public static LearnerKind Kind { get; } = new(
        "opponent",
        "Estimates its rivals' strategy from its own seat, and publishes a guarded response.",
        ProfileModel.Kind,
        setup => new OpponentLearner(setup))
    { Parameters = [Trust, Prior, Iterations] };

    public override void Observe(SeenGame<TreeView, int> game) => _seen.Add(game);

    public override Publication Publish(ref Rng rng)
    {
        var rivals = Estimate();
        var seats = Enumerable.Range(0, _game.Seats).ToList();
        var response = seats.Aggregate(rivals, (sofar, seat) => sofar.With(seat, Respond(seat, rivals)));
        return new(
            response.ToModel(),
            [
                new Metric("exploitability", Evaluation.Of(response).Exploitability!.Value),
                new Metric("expected-payoff", seats.Average(seat => rivals.With(seat, response).Values()[seat])),
            ]);
    }

    /// <summary>The first guess is halfway between an equilibrium and uniform play, so it rules nothing out.</summary>
    public Profile Estimate()
    {
        var uniform = Profile.Uniform(_game.Tree).Probabilities;
        var guess = _game.Solution.Profile.Probabilities.Zip(uniform, (solved, even) => solved + even);
        return RivalEstimate.From(_seen.All, Profile.Proportional(_game.Tree, [.. guess]), _given.Get(Prior));
    }

    public override void Save(BinaryWriter writer) => _seen.Save(writer);

    public override void Load(BinaryReader reader) => _seen.Load(reader);

    private Profile Respond(int seat, Profile rivals)
    {
        var restrictions = Enumerable
            .Range(0, _game.Seats)
            .Where(rival => rival != seat)
            .Select(rival => new Restriction(rival, rivals) { Share = _given.Get(Trust) });
        var solver = new Cfr(Profile.Uniform(_game.Tree), Discount.Plus, threads: 1, [.. restrictions]);
        for (var iteration = 0; iteration < _given.Get(Iterations); iteration++)
        {
            solver.Iterate();
        }

        return solver.Answer();
    }
}
