using DistSim.Testing;

namespace DistSim.Conformance.Tests;

public sealed class HumanPlayTests
{
    private static string Games => ReferenceData.PathTo("roshambo/humans-vs-bots.csv");

    /// <summary>
    /// The bots follow their rules nine times in ten, so much more would mean that it saw the answer.
    /// </summary>
    [Fact]
    public void Nid_PredictsTheBots() => Assert.InRange(HumanPlay.Accuracy(Games, ofPeople: false).Nid, 0.8, 0.91);

    [Fact]
    public void Nid_PredictsThePeopleBetterThanAFrequencyCount()
    {
        var (nid, frequency) = HumanPlay.Accuracy(Games, ofPeople: true);

        Assert.True(nid > frequency, $"{nid} against {frequency}");
    }
}
