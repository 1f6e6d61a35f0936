using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Games;

namespace DistSim.Core.Tests.Bots;

public sealed class ForfeitTests
{
    [Theory]
    [InlineData("{kind: dilemma, rounds: 4, noise: 0.1}", 3)]
    [InlineData("{kind: dilemma, rounds: 4}", 41)]
    [InlineData("kuhn", 3)]
    [InlineData("kuhn", 41)]
    public void FailingBots_LoseTheGamesThatCheatsWould_WhoeverSharesTheirBatches(string game, int oneIn)
    {
        var yaml = $"{{game: {game}, players: [{{name: a, command: a}}, {{name: b, command: b}}, random], " +
            "self-play: true, repetitions: 100}";
        var source = new SweepSource(new TextFile("s.yaml", yaml), FileSet.Empty) { Code = new CodeSet("", _ => null) };
        var generation = SweepPlan.Read(source, BuiltIn.Catalog).Tournament(0).Generation(0);
        var cheated = Play(generation, lanes: 512, new FakeBots(oneIn, luck: 0) { OnlyCheat = true });

        var failed = ((int[])[1, 7, 64, 512, 512])
            .Select((lanes, index) => Play(generation, lanes, new FakeBots(oneIn, (ulong)index)))
            .ToList();

        Assert.Contains(cheated.Records, record => record.Forfeits.Length > 0);
        Assert.All(failed, block => Assert.Equal(Outline(cheated), Outline(block)));
        Assert.Single(failed.Select(block => block.Summarise().Digest).Distinct());
        Assert.All(failed, block => Assert.Equal(Forfeits(failed[0]), Forfeits(block)));
    }

    private static PlayedBlock Play(GenerationPlan generation, int lanes, FakeBots bots)
    {
        var block = generation.Schedule.Block(generation.Games);
        var played = new BlockPlay(generation, block, lanes, _ => null, bots.Lend).PlayToEnd();
        Assert.Equal(0, bots.Lent);
        return played;
    }

    private static IEnumerable<Forfeit> Forfeits(PlayedBlock block) => block.Records.SelectMany(game => game.Forfeits);

    private static IEnumerable<string> Outline(PlayedBlock block) => block.Records.Select(game =>
        $"{Convert.ToHexString(game.Tape)} {string.Join(' ', game.Scores)} " +
        string.Join(' ', game.Forfeits.Select(forfeit => (forfeit.Seat, forfeit.Step))));
}
