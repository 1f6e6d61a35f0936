using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Games.Dilemma;
using DistSim.Reporting;

namespace DistSim.Actors.Tests.Journal;

public sealed class StoredPlansTests : IDisposable
{
    private static readonly GameKind Dilemma = TestCatalog.Catalog.Games[0];

    private readonly TestJournal _journal = new();

    public void Dispose() => _journal.Dispose();

    [Fact]
    public async Task StoredGames_ReplayAndVerify_AfterTheirGameAndStrategiesAreRevised()
    {
        var plan = TestJournal.Plan(
            "{game: {kind: dilemma, rounds: 7, noise: 1/5}, players: [random, grudger], repetitions: 30}");
        await _journal.RunAsync(plan);
        var untouchable = StrategyKind.Of<DilemmaView, Move>("grudger", "", _ => throw new NotSupportedException());
        var revised = Dilemma with
        {
            Revision = 2,
            Create = _ => Dilemma.Create(Arguments.None),
            Parameters = [],
            Strategies = [untouchable with { Revision = 2, Cost = 1e6 }],
        };
        var later = new Catalog([revised with { Earlier = [Dilemma] }]);

        Assert.Empty(_journal.Verify(plan, later));
        Assert.Equal(7, GameStory.Find(_journal.Sweeps, _journal.Sweeps.Plans(plan.Outline, later), 29).Rounds!.Count);
        Assert.NotEmpty(_journal.Verify(plan, new Catalog([revised with { Parameters = Dilemma.Parameters }])));
    }

    [Fact]
    public void Settings_ReadBackAsTheyWereSpelt()
    {
        var longKey = new string('k', 2000);
        var given = YamlReader.Read(
            $"a: [1.10, '1.10', 1/3, no, 'true', true, -0, '']\nb: x, {{y}} \"\u00e9 \U0001F600\n" +
            $"? {longKey}\n: \"two\\nlines\"",
            "given");

        var read = YamlReader.Read(given.ToYaml(), "stored");

        Assert.Equal(given.ToJson().ToJsonString(), read.ToJson().ToJsonString());
        Assert.Equal("1.10", read.AsMapping("").Require("a", "").AsList("")[0].AsText(""));
    }
}
