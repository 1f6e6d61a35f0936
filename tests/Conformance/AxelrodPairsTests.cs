using System.Globalization;
using DistSim.Games.Tests;

namespace DistSim.Conformance.Tests;

public sealed class AxelrodPairsTests
{
    [Fact]
    public void Dilemma_ScoresEveryPairAsTheAxelrodLibraryDoes()
    {
        var expected = File.ReadLines(ReferenceData.PathTo("dilemma/axelrod-pairs.csv")).Skip(1).ToList();
        var game = GameSetting.Read("{kind: dilemma, rounds: 200}");

        var actual = expected.Select(row => row.Split(',')).Select(cells =>
        {
            var scores = game.Play(cells[0], cells[1]).Scores;
            return string.Create(CultureInfo.InvariantCulture, $"{cells[0]},{cells[1]},{scores[0]},{scores[1]}");
        });

        Assert.Equal(17 * 17, expected.Count);
        Assert.Equal(expected, actual);
    }
}
