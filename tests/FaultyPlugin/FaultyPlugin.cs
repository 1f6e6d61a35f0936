using DistSim.Core.Games;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Games.Dilemma;

namespace Faulty;

/// <summary>Adds a game that never starts, and strategies that never return or that overflow the stack.</summary>
public sealed class FaultyPlugin : Plugin
{
    private static readonly Parameter<int> Depth =
        Parameter.Whole("depth", "How deep it calls itself.", 1, min: 1, max: 1_000_000_000);

    public override IEnumerable<GameKind> Games =>
    [
        new("endless", "Never starts.", _ => new Endless()) { Strategies = [Kind("idler", () => { })] },
    ];

    public override IEnumerable<StrategyKind> StrategiesFor(string game) => game != "dilemma" ? [] :
    [
        Kind("spinner", Spin),
        Kind("sleeper", () => Thread.Sleep(Timeout.Infinite)),
        StrategyKind.Of<DilemmaView, Move>("diver", "Calls itself.", PrepareDiver) with { Parameters = [Depth] },
    ];

    private static StrategyKind Kind(string name, Action act) =>
        StrategyKind.Of<DilemmaView, Move>(name, "Does something first.", () => new Cooperator(act));

    private static Func<IStrategy<DilemmaView, Move>> PrepareDiver(StrategySetup setup)
    {
        var depth = setup.Arguments.Get(Depth);
        return () => new Cooperator(() => Dive(depth));
    }

    private static int Dive(int depth) => depth == 0 ? 0 : Dive(depth - 1) ^ Dive(0) ^ depth;

    private static void Spin()
    {
        Console.Error.WriteLine("spinning");
        while (true)
        {
        }
    }

    private sealed class Cooperator(Action first) : IStrategy<DilemmaView, Move>
    {
        public Move Choose(in DilemmaView view, ref Rng rng)
        {
            first();
            return Move.Cooperate;
        }
    }

    private sealed class Endless : Game<DilemmaView, Move>
    {
        public override int Seats => 2;

        public override bool SeatsDiffer => false;

        public override double DecisionsPerSeat => 1;

        public override IGameState<DilemmaView, Move> Start(IChance chance, ICollection<Happening>? story)
        {
            while (true)
            {
                Thread.Sleep(1);
            }
        }

        public override Move RandomMove(in DilemmaView view, ref Rng rng) => Move.Cooperate;

        public override void Write(Move move, TapeWriter tape) => tape.Write((uint)move, bits: 1);

        public override Move Read(TapeReader tape) => (Move)tape.Read(bits: 1);
    }
}
