using DistSim.Core.Randomness;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Tests.Sweeps;

public sealed class ScheduleTests
{
    [Fact]
    public void Blocks_HoldEveryRepetitionOfEveryPairingOnceAndNumberTheGamesInOrder()
    {
        var rng = new Rng(5);
        for (var trial = 0; trial < 300; trial++)
        {
            var pairings = Enumerable.Range(0, 1 + rng.Below(30))
                .Select(index => new Pairing([$"{index}", "x"], 1 + (index % 2)))
                .ToList();
            var costs = new Dictionary<Pairing, double>();
            var dearest = rng.Below(8);
            pairings.ForEach(pairing => costs[pairing] = Math.Pow(10, rng.Below(dearest + 1)));
            var repetitions = 1 + rng.Below(300);
            var schedule = new Schedule(pairings, repetitions, pairing => costs[pairing]);

            var played = pairings.ToDictionary(pairing => pairing, _ => 0L);
            var games = 0L;
            for (var index = 0; index < schedule.Blocks; index++)
            {
                var block = schedule.Block(index, tournament: 0, generation: 0, firstGameOfGeneration: 0);
                Assert.Equal(new GameRange(games, block.Games), schedule.GamesOf(index));
                games += block.Games;
                foreach (var segment in block.Segments)
                {
                    Assert.Equal(played[segment.Pairing], segment.FirstRepetition);
                    played[segment.Pairing] += segment.Repetitions;
                }

                Assert.Equal(block.ClosesBand, played.Values.Distinct().Count() == 1);
            }

            Assert.Equal(schedule.Games, games);
            Assert.All(played.Values, count => Assert.Equal(repetitions, count));
        }
    }

    [Fact]
    public void Blocks_AreSmallerForCostlyPlayers()
    {
        Pairing[] pairings = [new(["a", "b"], 1), new(["a", "c"], 1)];

        Assert.Equal(1, new Schedule(pairings, 100, _ => 400).Blocks);
        Assert.Equal(200, new Schedule(pairings, 100, _ => 1e8).Blocks);
    }
}
