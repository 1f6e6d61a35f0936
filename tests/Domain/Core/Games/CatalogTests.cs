using System.Runtime.InteropServices;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Games.Dilemma;
using DistSim.Testing;

namespace DistSim.Core.Tests.Games;

public sealed class CatalogTests
{
    private const string Sweep =
        "game: {kind: dilemma, rounds: 10}\nplayers: [cooperator, {name: b, strategy: grudger}]";

    private static readonly GameKind Dilemma = Game(BuiltIn.Catalog, "dilemma");

    [Fact]
    public void PluginsStrategy_ReplacesABuiltInOne_InItsOwnSweepOnly()
    {
        var defector = Dilemma.Strategies.Single(kind => kind.Name == "defector");
        var plugin = new Additions { Strategies = [Renamed(defector, "Grudger")] };
        var catalog = Vouching(plugin);

        var (with, without) = (Plan($"plugins: [p]\n{Sweep}", catalog), Plan(Sweep, catalog));

        Assert.Equal(50, InMemorySweep.Play(with.Tournament(0))[0].Mean("b"));
        Assert.Equal(30, InMemorySweep.Play(without.Tournament(0))[0].Mean("b"));
    }

    [Fact]
    public void PluginsGameAndLearner_ReplaceBuiltInOnes()
    {
        var learner = Game(BuiltIn.Catalog, "roshambo").Learners[0] with { Summary = "The plug-in's." };
        var plugin = new Additions { Learners = [learner], Own = [Dilemma with { Name = "matrix" }] };

        var catalog = BuiltIn.Catalog.With(plugin);

        Assert.Equal(Dilemma.Summary, Game(catalog, "matrix").Summary);
        Assert.Same(learner, Game(catalog, "roshambo").Learners.Single(kind => kind.Name == learner.Name));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Sweep_DoesNotDependOnTheRevisionOfWhatItsPluginReplaces(bool isGame)
    {
        var grudger = Dilemma.Strategies.Single(kind => kind.Name == "grudger") with { Revision = 99 };
        var plugin = isGame
            ? new Additions { Own = [Dilemma with { Revision = 99 }] }
            : new Additions { Strategies = [grudger] };

        var revisions = Plan($"plugins: [p]\n{Sweep}", Vouching(plugin)).Outline.Revisions;

        Assert.Empty(Revisions.Changes(revisions, BuiltIn.Catalog));
        Assert.Equal(!isGame, revisions.ContainsKey("strategy cooperator of dilemma"));
    }

    [Fact]
    public void TwoPlugins_CannotReplaceTheSameName()
    {
        var plugin = new Additions { Strategies = [Dilemma.Strategies[0]] };

        var error = Assert.Throws<InputException>(() => BuiltIn.Catalog.With(plugin).With(plugin));

        Assert.Contains("in use", error.Message);
    }

    [Fact]
    public void PluginsStrategy_ThatLacksItsNativeLibrary_FailsTheWork_AndForfeitsNothing()
    {
        var broken = StrategyKind.Of<DilemmaView, Move>("grudger", "Needs a library.", () => new NeedsLibrary());
        var plan = Plan($"plugins: [p]\n{Sweep}", Vouching(new Additions { Strategies = [broken] }));

        var error = Record.Exception(() => InMemorySweep.Play(plan.Tournament(0)));

        Assert.StartsWith("the native library 'absent' is missing", MissingLibrary.Behind(error));
    }

    private static GameKind Game(Catalog catalog, string name) => catalog.Games.Single(game => game.Name == name);

    private static StrategyKind Renamed(StrategyKind kind, string name) => StrategyKind.Of(
        name, kind.Summary, setup => (Func<IStrategy<DilemmaView, Move>>)kind.Prepare(setup));

    private static Catalog Vouching(Plugin plugin) =>
        BuiltIn.Catalog with { Plugins = new Dictionary<string, IReadOnlyList<Plugin>> { ["hash"] = [plugin] } };

    private static SweepPlan Plan(string yaml, Catalog catalog) => SweepPlan.Read(
        new SweepSource(new TextFile("test.yaml", yaml), FileSet.Empty) { Code = new CodeSet("", _ => "hash") },
        catalog);

    private sealed class NeedsLibrary : IDilemmaStrategy
    {
        public Move Choose(in DilemmaView view, ref Rng rng) => (Move)NativeLibrary.Load("absent");
    }

    private sealed class Additions : Plugin
    {
        public GameKind[] Own { get; init; } = [];

        public StrategyKind[] Strategies { get; init; } = [];

        public LearnerKind[] Learners { get; init; } = [];

        public override IEnumerable<GameKind> Games => Own;

        public override IEnumerable<StrategyKind> StrategiesFor(string game) => game == "dilemma" ? Strategies : [];

        public override IEnumerable<LearnerKind> LearnersFor(string game) => game == "roshambo" ? Learners : [];
    }
}
