using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Comparisons;

/// <summary>A generation's games, which are read again for each set of comparisons and never all held.</summary>
/// <param name="Tournament">Whose generation it is.</param>
/// <param name="Field">Who met whom.</param>
/// <param name="ReadBlocks">Gives, in plan order, the blocks that hold any pairing that is wanted.</param>
internal sealed record PlayedField(
    int Tournament, Field Field, Func<Predicate<Pairing>, IEnumerable<PlayedBlock>> ReadBlocks)
{
    /// <summary>Compares each two players, and leaves out those with no games to compare.</summary>
    public IEnumerable<Comparison> Compare(IEnumerable<Pair> pairs, bool onlyHeadToHead)
    {
        var contrasts = pairs
            .Select(pair => Field.Contrast(pair.Player, pair.Opponent, onlyHeadToHead))
            .OfType<Contrast>()
            .ToList();
        var sides = contrasts.SelectMany(contrast => (Side[])[contrast.First, contrast.Second]).Distinct().ToList();
        var columns = sides.Index().ToDictionary(side => side.Item, side => side.Index);
        foreach (var shares in Shares(sides))
        {
            contrasts.ForEach(each => each.Add(shares[columns[each.First]], shares[columns[each.Second]]));
        }

        return contrasts.Select(contrast => Comparison.Of(contrast, Tournament, Tournament));
    }

    /// <summary>Compares each player here with itself at another point of the grid.</summary>
    public IEnumerable<Comparison> Compare(PlayedField other, IEnumerable<string> players) =>
        Compare(other, [.. players.Select(name => new Contrast(Field[name], other.Field[name], Basis.Overall))]);

    /// <summary>Works out contrasts whose first sides are of this generation, and whose second of another.</summary>
    public IEnumerable<Comparison> Compare(PlayedField other, List<Contrast> contrasts)
    {
        using var here = Shares(contrasts.ConvertAll(contrast => contrast.First)).GetEnumerator();
        using var there = other.Shares(contrasts.ConvertAll(contrast => contrast.Second)).GetEnumerator();
        var ended = new double[contrasts.Count];
        while (!contrasts.TrueForAll(contrast => contrast.IsComplete))
        {
            var (first, second) = (here.MoveNext() ? here.Current : ended, there.MoveNext() ? there.Current : ended);
            for (var index = 0; index < contrasts.Count; index++)
            {
                contrasts[index].Add(first[index], second[index]);
            }
        }

        return contrasts.Select(contrast => Comparison.Of(contrast, Tournament, other.Tournament));
    }

    private IEnumerable<double[]> Shares(List<Side> sides)
    {
        var wanted = sides.SelectMany(side => side.Fixtures).Select(fixture => fixture.Pairing).ToHashSet();
        return Side.Shares(sides, ReadBlocks(wanted.Contains));
    }
}
