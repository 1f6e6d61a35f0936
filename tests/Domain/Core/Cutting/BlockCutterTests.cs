using DistSim.Core.Cutting;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;
using DistSim.Testing;

namespace DistSim.Core.Tests.Cutting;

/// <summary>The player "mine" is a user's code, and the clock is made up: each test says what its games take.</summary>
public sealed class BlockCutterTests
{
    [Theory]
    [InlineData(1e-4)]
    [InlineData(0.01)]
    [InlineData(0.2)]
    public void Blocks_BeginWithOneGame_AndSettleAtHalfASecond(double secondsPerGame)
    {
        var blocks = Cut("random", repetitions: 20_000, games => games * secondsPerGame);

        Assert.Equal(1, blocks[0].Games);
        Assert.All(blocks[1..^1], block => Assert.InRange(block.Games * secondsPerGame, 0.35, 0.5));
    }

    [Fact]
    public void SlowPlayer_GetsSmallBlocks_AndItsOpponentsAmongThemselvesLargeOnes()
    {
        var blocks = Cut("random, grudger, defector", repetitions: 20_000, games => games * 0.01);

        var parts = blocks.SelectMany(block => block.Segments).ToLookup(part => part.Pairing.Players.Contains("mine"));
        Assert.InRange(parts[true].Max(part => part.Games), 40, 50);
        Assert.InRange(parts[false].Max(part => part.Games), 10_000, int.MaxValue);
    }

    [Fact]
    public void PlayerWhoseTimeGoesIntoEachBatch_GetsEverLargerBlocks() =>
        Assert.InRange(Cut("random", repetitions: 20_000, _ => 3)[10].Games, 64, int.MaxValue);

    private static List<Block> Cut(string others, int repetitions, Func<long, double> secondsOfMine)
    {
        const string Game = "game: {kind: dilemma, rounds: 20}";
        var tournament = InMemorySweep
            .Plan($"{{{Game}, players: [{{name: mine, strategy: bully}}, {others}], repetitions: {repetitions}}}")
            .Tournament(0);
        var players = tournament.Players.ToDictionary();
        players["mine"] = players["mine"] with { Plugins = "a hash" };
        var generation = (tournament with { Players = players }).Generation(0);
        var (schedule, paces, blocks) = (generation.Schedule, new Paces(), new List<Block>());
        var cutter = new BlockCutter(generation, paces, new(generation, generation.ToRecord(_ => null), Donors.None));
        for (var next = 0L; next < schedule.Games.End; next += blocks[^1].Games)
        {
            blocks.Add(schedule.Block(new GameRange(next, cutter.Cut(schedule.RoomFrom(next), mayGuess: true))));
            List<PlayerTiming> timings =
            [
                .. from part in blocks[^1].Segments
                   from player in part.Pairing.Players
                   group part.Games by player into own
                   let games = own.Sum()
                   select new PlayerTiming(own.Key, games, own.Key == "mine" ? secondsOfMine(games) : games * 1e-7),
            ];
            paces.Record(generation, new Timing(timings.Sum(timing => timing.Seconds), timings));
        }

        return blocks;
    }
}
