using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Games.Cgii;
using DistSim.Games.Kuhn;
using DistSim.Games.Leduc;
using DistSim.Games.LiarsDice;
using DistSim.Games.OneShot;
using DistSim.Games.Trees.Learning;
using DistSim.Solvers.Gambit;
using DistSim.Solvers.Search.Files;

namespace DistSim.Games.Trees;

/// <summary>The catalog's entries for the games that are trees. All of them share their strategies.</summary>
internal static class TreeKinds
{
    private static readonly Parameter<int> Seats = Parameter.Whole("seats", "The number of players.", 2, 2, 5);

    private static readonly Parameter<int> Sides = Parameter.Whole("sides", "The faces of each die.", 6, 2, 7);

    private static readonly Parameter<TextFile> File = Parameter.File("file", "An .efg, .nfg or .cgii.yaml file.");

    /// <summary>The games whose rules are built in, which <c>distsim solve</c> also takes by name.</summary>
    public static IReadOnlyList<GameKind> Named { get; } =
    [
        Kind("kuhn", "Kuhn poker: one card each and one bet.", given => KuhnPoker.Create(given.Get(Seats)), Seats),
        Kind("leduc", "Leduc hold'em: six cards and two rounds of betting.", _ => LeducPoker.Create()),
        Kind("liars-dice", "Liar's dice with one die each.", given => DiceBidding.Create(given.Get(Sides)), Sides),
        Kind("prisoners-dilemma", "One round of the prisoner's dilemma.", _ => ThesisGames.PrisonersDilemma()),
        Kind("battle-of-the-sexes", "One round of the Battle of the Sexes.", _ => ThesisGames.BattleOfTheSexes()),
        Kind("morra", "One round of two-finger Morra.", _ => ThesisGames.Morra()),
    ];

    public static IReadOnlyList<GameKind> All { get; } =
    [
        .. Named,
        Kind("tree", "Any game in a Gambit file.", FromFile, File),
    ];

    private static TreeGame FromFile(Arguments given)
    {
        var file = given.Get(File);
        if (TypedGameReader.Takes(file.Path))
        {
            return CgiiGame.Read(file);
        }

        var tree = GambitReader.Read(file);
        return tree.Players.Count <= SeatSet.MaxSeats
            ? new TreeGame(tree)
            : throw given.Error(File, $"this game has more players than a sweep's {SeatSet.MaxSeats} seats.");
    }

    private static GameKind Kind(
        string name, string summary, Func<Arguments, TreeGame> create, params Parameter[] parameters) =>
        new(name, summary, create)
        {
            Parameters = parameters,
            Strategies = TreeStrategies.All,
            Learners = [RegretLearner.Kind, OpponentLearner.Kind],
        };
}
