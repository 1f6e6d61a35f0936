using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Models;
using DistSim.Solvers.Neural;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>Fits a network to each player's private preference vectors (Bergsma, 2005, section 4.3).</summary>
internal sealed class NetworkLearner(LearnerSetup setup)
    : PickLearner(Kind.Name, setup, NetworkSettings.GuessingOf(setup.Arguments))
{
    private static readonly Parameter<int> Iterations =
        Parameter.Whole("iterations", "The most Levenberg-Marquardt steps from one start.", 50, 1, 10_000);

    private static readonly Parameter<int> Starts =
        Parameter.Whole("starts", "The number of random starts, of which the best fit is kept.", 10, 1, 1000);

    private readonly Arguments _arguments = setup.Arguments;

    public static LearnerKind Kind { get; } = new(
        "network",
        "Fits a network to the players' private preference vectors.",
        OpponentModel.ModelKind,
        setup => new NetworkLearner(setup))
    {
        Parameters = [NetworkSettings.Hidden, Iterations, Starts, NetworkSettings.Guess, Memory],
        IsPrivileged = true,
        ReadsNotes = true,
    };

    protected override WatchedGame Watch(SeenGame<MachiavelliView, Move> game, long number) =>
        base.Watch(game, number) with { Preferences = WatchedGame.PreferencesIn(game) };

    protected override TrainedOpponent? Train(string player, IReadOnlyList<WatchedGame> games, ref Rng rng)
    {
        List<Sample> samples =
        [
            .. from game in games
               from noted in game.Preferences
               where game.Players[noted.Seat] == player
               select noted.Sample,
        ];
        if (samples.Count == 0)
        {
            return null;
        }

        var (network, error) = LevenbergMarquardt.Fit(
            samples,
            _arguments.Get(NetworkSettings.Hidden),
            _arguments.Get(Iterations),
            _arguments.Get(Starts),
            ref rng);
        var taste = new NetworkTaste(network);
        var calibration = NetworkSettings.Calibrate(taste, games.SelectMany(game => game.PicksOf(player)), _arguments);
        return new TrainedOpponent(taste, calibration, new Metric("training_mse", error));
    }
}
