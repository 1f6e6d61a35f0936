using DistSim.Core.Randomness;

namespace DistSim.Core.Tests.Randomness;

public sealed class RngTests
{
    [Fact]
    public void NextBits_MatchesTheReferenceGenerator()
    {
        var rng = new Rng(0);

        Assert.Equal(
            (5987356902031041503UL, 7051070477665621255UL, 6633766593972829180UL),
            (rng.NextBits(), rng.NextBits(), rng.NextBits()));
    }

    [Fact]
    public void Pick_FollowsTheProbabilitiesAndSkipsZeros()
    {
        var rng = new Rng(1);
        var counts = new int[4];
        for (var draw = 0; draw < 100_000; draw++)
        {
            counts[rng.Pick([0.25, 0, 0.7, 0])]++;
        }

        Assert.InRange(counts[0], 24_400, 25_600);
        Assert.Equal([0, 0], [counts[1], counts[3]]);
    }

    [Fact]
    public void Seed_DependsOnTheOrderAndGroupingOfItsParts()
    {
        var root = new Seed(7);
        Seed[] seeds =
            [root.With(1).With(2), root.With(2).With(1), root.With(["ab", "c"]), root.With(["a", "bc"]), root];

        Assert.Equal(seeds.Length, seeds.Distinct().Count());
    }
}
