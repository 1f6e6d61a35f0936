using DistSim.Core.Games;
using DistSim.Core.Parameters;
using DistSim.Games.Repeated;
using DistSim.Games.RoShamBo.Strategies;

namespace DistSim.Games.RoShamBo;

/// <summary>The catalog's entry for <c>roshambo</c>.</summary>
internal static class RoShamBoKind
{
    private static readonly Parameter<int> Rounds = RoundsParameter.WithDefault(1000);

    public static GameKind Kind { get; } = new("roshambo", "Repeated rock-paper-scissors, scored by the lead.", Create)
    {
        Parameters = [Rounds],
        Strategies =
        [
            Plain("random", "Plays each hand with the same chance.", cost: 1, () => new RandomHand()),
            Plain("rock", "Always plays rock.", cost: 1, () => new AlwaysRock()),
            Plain("cycle", "Plays rock, paper and scissors by turns.", cost: 1, () => new Cycle()),
            Plain("beat-last", "Plays what beats the opponent's last hand.", cost: 1, () => new BeatLast()),
            Plain("frequency", "Plays what beats the opponent's commonest hand.", cost: 1, () => new Frequency()),
            Plain("simple-modeler", "Don Beal's Simple Modeler, which counts what follows the last round.", cost: 6,
                () => new SimpleModeler()),
            Plain("iocaine", "Dan Egnor's Iocaine Powder, which matches histories and second-guesses.", cost: 150,
                () => new Iocaine()),
        ],
    };

    private static RoShamBoGame Create(Arguments arguments) => new(arguments.Get(Rounds));

    private static StrategyKind Plain(
        string name, string summary, double cost, Func<IStrategy<RoShamBoView, Hand>> create) =>
        StrategyKind.Of(name, summary, create) with { Cost = cost };
}
