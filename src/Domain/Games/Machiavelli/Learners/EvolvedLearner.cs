using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Models;
using DistSim.Solvers.Neural;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>Evolves a network for each player, on the picks that a seat saw (Bergsma, 2005, section 4.3).</summary>
internal sealed class EvolvedLearner(EvolvedLearner.Variant variant, LearnerSetup setup)
    : PickLearner(variant.Name, setup, NetworkSettings.GuessingOf(setup.Arguments))
{
    private const string Accuracy = "accuracy";
    private const string Likelihood = "likelihood";

    private static readonly Evolution Paper = new();

    private static readonly Parameter<int> Population =
        Parameter.Whole("population", "The networks in a generation.", Paper.Population, 2, 10_000);

    private static readonly Parameter<int> Tournament =
        Parameter.Whole("tournament", "A parent is the fittest of this many.", Paper.Tournament, 1, 100);

    private static readonly Parameter<double> Crossover =
        Parameter.Number("crossover", "The chance that a child has two parents.", Paper.Crossover, 0, 1);

    private static readonly Parameter<double> Mutations =
        Parameter.Number("mutations", "The mean number of a child's weights that change.", Paper.Mutations, 0, 1000);

    private static readonly Parameter<double> Target =
        Parameter.Number("target", "The fitness at which evolution stops.", Paper.Target, 0, 1);

    private static readonly Parameter<int> Iterations =
        Parameter.Whole("iterations", "The most generations of networks.", Paper.Generations, 1, 100_000);

    private readonly Arguments _arguments = setup.Arguments;

    /// <summary>A generation's networks are scored by likelihood on the same games, and see scaled inputs.</summary>
    public static LearnerKind Kind { get; } =
        new Variant("evolved", games: 25, isRepaired: true).Describe("Evolves a network on the picks that a seat saw.");

    /// <summary>Each network is scored by Equation 2 on one game of its own, and sees raw inputs.</summary>
    public static LearnerKind PaperKind { get; } =
        new Variant("evolved-paper", games: 1, isRepaired: false).Describe("Evolves a network as the paper did.");

    protected override TrainedOpponent? Train(string player, IReadOnlyList<WatchedGame> games, ref Rng rng)
    {
        var picks = games.SelectMany(game => game.PicksOf(player)).ToList();
        if (picks.Count == 0)
        {
            return null;
        }

        var scaling = _arguments.Get(variant.ScalesInputs)
            ? InputScaling.Standardising(
                picks.ConvertAll(pick => NetworkTaste.Inputs(pick.Scene.Round, pick.Scene.Estates[pick.Seat])))
            : InputScaling.None(NetworkTaste.InputCount);
        GuessingGame[] pool =
        [
            .. from game in games
               where game.PicksOf(player).Count > 0
               select new GuessingGame(game, player, scaling),
        ];
        var shape = new NetworkShape(NetworkTaste.InputCount, _arguments.Get(NetworkSettings.Hidden), Characters.Count);
        var evolved = ReadEvolution().Run(shape, (population, ref luck) => Score(population, pool, ref luck), ref rng);
        var taste = new NetworkTaste(scaling.FoldInto(evolved.Network));
        return new TrainedOpponent(
            taste,
            NetworkSettings.Calibrate(taste, picks, _arguments),
            new Metric("training_fitness", evolved.Fitness),
            new Metric("training_iterations", evolved.Generation));
    }

    private Evolution ReadEvolution() => new()
    {
        Population = _arguments.Get(Population),
        Tournament = _arguments.Get(Tournament),
        Crossover = _arguments.Get(Crossover),
        Mutations = _arguments.Get(Mutations),
        Target = _arguments.Get(Target),
        Generations = _arguments.Get(Iterations),
    };

    private double[] Score(IReadOnlyList<Network> population, GuessingGame[] pool, ref Rng rng)
    {
        var scores = new double[population.Count];
        var sharedSeed = rng.NextBits();
        for (var index = 0; index < scores.Length; index++)
        {
            var seed = _arguments.Get(variant.SharesGames) ? sharedSeed : rng.NextBits();
            scores[index] = Score(population[index], pool, new Rng(seed));
        }

        return scores;
    }

    /// <summary>From 0 to 1, over a run of games that starts at a random place in the pool.</summary>
    private double Score(Network network, GuessingGame[] pool, Rng luck)
    {
        var games = Enumerable
            .Range(luck.Below(pool.Length), Math.Min(pool.Length, _arguments.Get(variant.Games)))
            .Select(place => pool[place % pool.Length]);
        if (_arguments.Get(variant.Fitness) == Likelihood)
        {
            return Math.Exp(games.Sum(game => game.LogLikelihood(network)) / games.Sum(game => game.Picks));
        }

        var draws = NetworkSettings.GuessingOf(_arguments) == Guessing.Drawn;
        var score = new HitRate();
        foreach (var game in games)
        {
            game.Play(network, draws, score, ref luck);
        }

        return score.Value;
    }

    /// <summary>The parameters whose defaults tell our version from the paper's.</summary>
    internal sealed class Variant(string name, int games, bool isRepaired)
    {
        public string Name => name;

        public Parameter<int> Games { get; } =
            Parameter.Whole("games", "The games behind one network's fitness.", games, 1, 10_000);

        public Parameter<bool> SharesGames { get; } =
            Parameter.Flag("same-games", "Whether a generation's networks all face the same games.", isRepaired);

        public Parameter<bool> ScalesInputs { get; } =
            Parameter.Flag("scale-inputs", "Whether inputs are centred and scaled.", isRepaired);

        public Parameter<string> Fitness { get; } = Parameter.Choice(
            "fitness",
            "The share of right guesses, or the geometric mean of the probabilities given to the real picks.",
            isRepaired ? [Likelihood, Accuracy] : [Accuracy, Likelihood]);

        public LearnerKind Describe(string summary) =>
            new(name, summary, OpponentModel.ModelKind, setup => new EvolvedLearner(this, setup))
            {
                Parameters =
                [
                    NetworkSettings.Hidden, Population, Tournament, Crossover, Mutations, Target, Iterations,
                    Games, SharesGames, ScalesInputs, Fitness, NetworkSettings.Guess, Memory,
                ],
            };
    }
}
