using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Games.ColoredTrails.Agents;
using DistSim.Games.ColoredTrails.Boards;
using DistSim.Games.ColoredTrails.Learners;
using DistSim.Games.ColoredTrails.Negotiation;
using DistSim.Games.ColoredTrails.Opponents;
using DistSim.Games.ColoredTrails.Thesis;

namespace DistSim.Games.ColoredTrails;

/// <summary>The catalog's entry for <c>colored-trails</c>.</summary>
internal static class TrailsKind
{
    private static readonly Parameter<string> Board = Parameter.Choice(
        "board", "Whether seat 0 and seat 1 each depend on the other's chips (d) or not (i).", "dd", "di", "id");

    private static readonly Parameter<bool> Generated =
        Parameter.Flag("generated", "Whether each repetition gets a new random board of that kind.", false);

    private static readonly Parameter<TextFile?> File =
        Parameter.OptionalFile("file", "A board file, in place of 'board' and 'generated'.");

    public static GameKind Kind { get; } =
        new("colored-trails", "Bargain for the chips that cross a board, with promises that do not bind.", Create)
        {
            Parameters = [Board, Generated, File],
            Strategies =
            [
                NegotiatorOptions.Kind,
                .. ThesisKinds.All,
                StrategyKind.Of("random", "Makes any legal move.", () => new RandomTrader())
                    with { Cost = Bargainer.Cost },
                .. Field.Training,
                .. Field.Test,
                .. Field.Challengers,
            ],
            Learners = [PredictorLearner.DecisionTree, PredictorLearner.BoostedTrees, ScoreLearner.Kind],
        };

    private static TrailsGame Create(Arguments arguments)
    {
        var kind = arguments.Get(Board);
        if (arguments.Get(File) is not { } file)
        {
            return arguments.Get(Generated) ? TrailsGame.OnGeneratedBoards(kind) : TrailsGame.On(PaperBoards.Of(kind));
        }

        return kind == Board.Fallback && !arguments.Get(Generated)
            ? TrailsGame.On(BoardReader.Read(file))
            : throw arguments.Error(File, "a file gives the whole board, so leave out 'board' and 'generated'.");
    }
}
