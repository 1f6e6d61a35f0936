using DistSim.Core.Randomness;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;
using DistSim.Testing;

namespace DistSim.Core.Tests.Sweeps;

public sealed class ScheduleTests
{
    [Fact]
    public void Blocks_CutAnywhere_HoldTheGamesThatPlainLoopsNumber()
    {
        var rng = new Rng(5);
        for (var trial = 0UL; trial < 200; trial++)
        {
            var pairings = Enumerable.Range(0, 1 + rng.Below(8))
                .Select(index => new Pairing([$"{index}", "x", "y"], index % 2 == 0 ? 1 : 3))
                .ToList();
            var stop = rng.Happens(0.5) ? new StopRule(1, 0.05, 0.05, 0, FirstLook: 2 + rng.Below(9)) : null;
            var order = new GameOrder(pairings, repetitions: 1 + rng.Below(60), bandWidth: 1 + rng.Below(20), stop);
            var schedule = new Schedule(Tournament: 0, Generation: 0, FirstGame: 1000, order);
            var cut = InMemorySweep.RandomCuts(trial);

            var games = new List<(Pairing, long)>();
            while (schedule.FirstGame + games.Count is var next && next < schedule.Games.End)
            {
                var range = new GameRange(next, cut(schedule, schedule.RoomFrom(next)));
                Assert.True(schedule.CanHold(range));
                games.AddRange(schedule.Block(range).Segments.SelectMany(part => Enumerable
                    .Range(0, part.Games)
                    .Select(game => (part.Pairing, part.FirstRepetition + (game / part.Pairing.Rotations)))));
            }

            Assert.Equal(Numbered(order), games);
        }
    }

    [Fact]
    public void CanHold_NoPartOfARepetition_AndNoTwoBands()
    {
        var schedule = new Schedule(0, 0, 0, new GameOrder([new Pairing(["a", "b"], 2)], repetitions: 8, bandWidth: 4));

        Assert.True(schedule.CanHold(new GameRange(2, 6)));
        Assert.All(
            [new GameRange(1, 3), new(2, 3), new(6, 4), new(14, 4), new(2, 0)],
            games => Assert.False(schedule.CanHold(games)));
    }

    [Theory]
    [InlineData("kuhn", "[[a, b], [b, a]]", 400)]
    [InlineData("kuhn", "[[[a, b], [a, b]]]", 800)]
    [InlineData("{kind: kuhn, seats: 3}", "[[a, b, c], [c, a, b], [b, a, c]]", 1200)]
    [InlineData("dilemma", "[[a, b], [b, a]]", 400)]
    public void Pairings_ThatPlayTheSameGames_CountOnce(string game, string pairings, int games)
    {
        var players = string.Join(", ", "abc".Select(name => $"{{name: {name}, strategy: random}}"));
        var sweep =
            InMemorySweep.Plan($"{{game: {game}, players: [{players}], pairings: {pairings}, repetitions: 200}}");

        var played = InMemorySweep.Blocks(sweep.Tournament(0).Generation(0)).SelectMany(block => block.Games);

        Assert.Equal(games, sweep.Outline.Games);
        Assert.Equal(games, played.DistinctBy(each => (string.Concat(each.Players), each.Repetition)).Count());
    }

    private static IEnumerable<(Pairing, long)> Numbered(GameOrder order)
    {
        var first = 0L;
        foreach (var look in order.Stop?.Looks(order.Repetitions) ?? [order.Repetitions])
        {
            for (; first < look; first = Math.Min(look, first + order.BandWidth))
            {
                var band = Enumerable.Range((int)first, (int)Math.Min(order.BandWidth, look - first));
                foreach (var game in order.Pairings.SelectMany(
                    pairing => band.SelectMany(each => Enumerable.Repeat((pairing, (long)each), pairing.Rotations))))
                {
                    yield return game;
                }
            }
        }
    }
}
