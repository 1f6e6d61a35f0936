using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Games.Machiavelli.Bots;
using DistSim.Games.Machiavelli.Learners;
using DistSim.Games.Machiavelli.Modeler;
using DistSim.Games.Machiavelli.Models;

namespace DistSim.Games.Machiavelli;

/// <summary>The catalog's entry for <c>machiavelli</c>.</summary>
internal static class MachiavelliKind
{
    private const double BotCost = 10;
    private const double ModelerCost = 1000;

    private static readonly Rules Usual = new();

    private static readonly Parameter<int> Seats =
        Parameter.Whole("seats", "The number of players.", Usual.Seats, Rules.FewestSeats, Rules.MostSeats);

    private static readonly Parameter<bool> Duplicates =
        Parameter.Flag("duplicates", "Whether a city may hold two districts of one name.", Usual.AllowsDuplicates);

    private static readonly Parameter<bool> FaceUpKing =
        Parameter.Flag("face-up-king", "Whether the King may be discarded face up.", Usual.AllowsFaceUpKing);

    private static readonly Parameter<bool> CrownMurderedKing = Parameter.Flag(
        "crown-murdered-king", "Whether a murdered King takes the crown after the round.", Usual.CrownsMurderedKing);

    private static readonly Parameter<string> Powers = Parameter.Choice(
        "powers", "When in its turn a character may use its power and collect income.", "after-gathering", "any-time");

    private static readonly Parameter<string> Ties =
        Parameter.Choice("ties", "What settles a tie for the most points.", Words.Of<TieBreak>());

    private static readonly Parameter<string> Payoff =
        Parameter.Choice("payoff", "Whether a seat scores its points, or its share of the win.", "points", "win");

    private static readonly Parameter<int> MaxRounds =
        Parameter.Whole("max-rounds", "The round after which an unfinished game is scored.", Usual.MaxRounds, 1, 1000);

    private static readonly Parameter<bool> Models =
        Parameter.Flag("models", "Whether it uses its model. Without one it takes rivals to pick at random.", true);

    public static GameKind Kind { get; } =
        new("machiavelli", "The card game, also called Citadels: pick characters in secret, and build a city.", Create)
        {
            Parameters = [Seats, Duplicates, FaceUpKing, CrownMurderedKing, Powers, Ties, Payoff, MaxRounds],
            Strategies =
            [
                Plain("random-bot", "Picks its character at random.", () => new RandomBot()),
                Plain("sequence-bot", "Picks the character that is called first.", () => new SequenceBot()),
                Plain("resource-bot", "Picks by its gold, hand size and districts.", () => new ResourceBot()),
                Plain("citadels-bot", "Picks by everyone's estates and by past picks.", () => new CitadelsBot()),
                Plain("know-all-bot", "Picks by its hidden hand, breaking ties at random.", () => new KnowAllBot()),
                StrategyKind.Of("modeler-bot", "Picks and aims by predicting its rivals' picks.", PrepareModeler)
                    with { ModelKind = OpponentModel.ModelKind, Parameters = [Models], Cost = ModelerCost },
            ],
            Learners =
            [
                RandomLearner.Kind,
                NetworkLearner.Kind,
                EvolvedLearner.Kind,
                EvolvedLearner.PaperKind,
                PublicLearner.Kind,
            ],
        };

    private static MachiavelliGame Create(Arguments arguments) => new(new Rules
    {
        Seats = arguments.Get(Seats),
        AllowsDuplicates = arguments.Get(Duplicates),
        AllowsFaceUpKing = arguments.Get(FaceUpKing),
        CrownsMurderedKing = arguments.Get(CrownMurderedKing),
        AllowsPowersAtAnyTime = arguments.Get(Powers) == "any-time",
        Ties = arguments.Get(Ties).As<TieBreak>(),
        PaysForWinning = arguments.Get(Payoff) == "win",
        MaxRounds = arguments.Get(MaxRounds),
    });

    private static Func<IStrategy<MachiavelliView, Move>> PrepareModeler(StrategySetup setup)
    {
        var models = setup.Model is not null && setup.Arguments.Get(Models) ? OpponentModel.Unpack(setup.Model) : [];
        return () => new ModelerBot(models, setup.Game.Seats);
    }

    private static StrategyKind Plain(string name, string summary, Func<IStrategy<MachiavelliView, Move>> create) =>
        StrategyKind.Of(name, summary, create) with { Cost = BotCost };
}
