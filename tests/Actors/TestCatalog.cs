using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Games;
using DistSim.Games.Dilemma;

namespace DistSim.Actors.Tests;

/// <summary>The dilemma, with strategies that misbehave and a learner that counts.</summary>
internal static class TestCatalog
{
    private static readonly GameKind Dilemma = BuiltIn.Catalog.Games.Single(game => game.Name == "dilemma");
    private static readonly Parameter<int> FailsAt = Parameter.Whole("fails-at", "A generation.", 0, 0, 100);

    public static Catalog Catalog { get; } = new(
    [
        Dilemma with
        {
            Strategies =
            [
                .. Dilemma.Strategies,
                Scripted("thrower", (ref rng) => rng.Happens(0.01) ? throw new DivideByZeroException() : Move.Defect),
                Scripted("cheat", (ref rng) => rng.Happens(0.01) ? (Move)7 : Move.Cooperate),
                Scripted("glutton", (ref _) => throw new InsufficientMemoryException("all gone")),
                StrategyKind.Of<DilemmaView, Move>("mirror", "", Mirror.Prepare) with { ModelKind = "rate" },
            ],
            Learners =
            [
                new("rate", "", "rate", setup => new RateLearner(setup.Arguments.Get(FailsAt)))
                {
                    Parameters = [FailsAt],
                    ReadsNotes = true,
                },
                new("spy", "", "rate", _ => new RateLearner(failsAt: 0)) { IsPrivileged = true, ReadsNotes = true },
            ],
        },
    ]);

    /// <summary>The same catalog after a change to tit for tat.</summary>
    public static Catalog Revised { get; } = new(
    [
        Catalog.Games[0] with
        {
            Strategies =
                [.. Catalog.Games[0].Strategies.Select(s => s.Name == "tit-for-tat" ? s with { Revision = 2 } : s)],
        },
    ]);

    private delegate Move Script(ref Rng rng);

    private static StrategyKind Scripted(string name, Script script) =>
        StrategyKind.Of<DilemmaView, Move>(name, "", () => new ScriptedStrategy(script));

    private sealed class ScriptedStrategy(Script script) : IDilemmaStrategy
    {
        public Move Choose(in DilemmaView view, ref Rng rng) => script(ref rng);
    }

    /// <summary>Defects as often as its model says that opponents do.</summary>
    private sealed class Mirror(double rate) : IDilemmaStrategy, INoteTaker
    {
        public static Func<IStrategy<DilemmaView, Move>> Prepare(StrategySetup setup) =>
            () => new Mirror(setup.Model?.Content.GetDouble() ?? 0);

        public Move Choose(in DilemmaView view, ref Rng rng) => rng.Happens(rate) ? Move.Defect : Move.Cooperate;

        public void TakeNotes(INotepad notes) => notes.Add("rate", rate);
    }

    /// <summary>
    /// Keeps a fading average, so that its model depends on the order of all the games that it has seen.
    /// </summary>
    private sealed class RateLearner(int failsAt) : Learner<DilemmaView, Move>
    {
        private double _rate;
        private int _generations;
        private int _seats;
        private double _noted = double.NaN;

        public override void Observe(SeenGame<DilemmaView, Move> game)
        {
            Evaluate(game);
            foreach (var decision in game.Seats.SelectMany(seat => seat.Decisions))
            {
                _rate += 0.01 * ((decision.View.TheyDefected ? 1 : 0) - _rate);
            }
        }

        public override void Evaluate(SeenGame<DilemmaView, Move> game)
        {
            _seats += game.Seats.Count;
            var notes = game.Seats.SelectMany(seat => seat.Decisions).SelectMany(decision => decision.Notes);
            _noted = notes.LastOrDefault()?.Values[0] ?? _noted;
        }

        public override Publication Publish(ref Rng rng) => ++_generations == failsAt
            ? throw new ArithmeticException("the gradient exploded")
            : new Publication(new Model("rate", JsonValue.Create(_rate)), Report());

        public override IReadOnlyList<Metric> Report()
        {
            Metric[] metrics = [new("rate", _rate), new("seats", _seats), new("noted", _noted)];
            (_seats, _noted) = (0, double.NaN);
            return metrics;
        }

        public override void Save(BinaryWriter writer)
        {
            writer.Write(_rate);
            writer.Write(_generations);
        }

        public override void Load(BinaryReader reader) =>
            (_rate, _generations) = (reader.ReadDouble(), reader.ReadInt32());
    }
}
