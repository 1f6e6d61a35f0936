namespace DistSim.Core.Comparisons;

/// <summary>
/// The games on which a player in one sweep is fairly set against a player in another: those at tables with the same
/// opponents, in the repetitions that both sweeps have.
/// </summary>
/// <param name="Contrast">Of those games.</param>
/// <param name="LeftOut">Who else sat at the tables that only one of them had.</param>
/// <param name="IsShortened">Whether either had more repetitions than count.</param>
internal sealed record Overlap(Contrast Contrast, IReadOnlyList<string> LeftOut, bool IsShortened)
{
    /// <summary>Who else sat at the tables that count.</summary>
    public IEnumerable<string> Opponents => Contrast.First.Fixtures
        .SelectMany(fixture => fixture.Pairing.Players)
        .Distinct()
        .Where(name => name != Contrast.First.Player);

    /// <summary>Null if they have no table in common.</summary>
    public static Overlap? Of(Side first, Side second)
    {
        var (own, others) = (ByCompany(first), ByCompany(second));
        var repetitions = own
            .Where(tables => Rotations(tables) == Rotations(others[tables.Key]))
            .ToDictionary(tables => tables.Key, tables => tables.Concat(others[tables.Key]).Min(f => f.Repetitions));
        if (repetitions.Count == 0)
        {
            return null;
        }

        var all = own.Concat(others).ToLookup(tables => repetitions.ContainsKey(tables.Key));
        var basis = all[false].Any() ? Basis.SharedOpponents : Basis.Overall;
        var overlap = new Overlap(
            new Contrast(Shared(first.Player, own), Shared(second.Player, others), basis),
            LeftOut: [],
            all[true].Any(tables => tables.Any(fixture => fixture.Repetitions > repetitions[tables.Key])));

        // At a table for many, the strangers are to blame and not those who also sat at tables that count.
        var absent = all[false].SelectMany(tables => tables.Key.Opponents.DefaultIfEmpty("itself")).Distinct();
        var strangers = absent.Except(overlap.Opponents).ToList();
        return overlap with { LeftOut = strangers is [] ? [.. absent] : strangers };

        Side Shared(string player, ILookup<Company, Fixture> tables) => new(
            player,
            [.. repetitions.SelectMany(each => tables[each.Key], (each, f) => f with { Repetitions = each.Value })]);
    }

    private static int Rotations(IEnumerable<Fixture> fixtures) => fixtures.Sum(fixture => fixture.Pairing.Rotations);

    private static ILookup<Company, Fixture> ByCompany(Side side) => side.Fixtures.ToLookup(fixture => new Company(
        fixture.Pairing.Players.Count,
        [.. fixture.Pairing.Players.Where(name => name != side.Player).Order(StringComparer.Ordinal)]));

    /// <summary>A table without the player's own name or the order of its seats, in which files may differ.</summary>
    private sealed record Company(int Seats, string[] Opponents)
    {
        public bool Equals(Company? other) => Seats == other?.Seats && Opponents.SequenceEqual(other.Opponents);

        public override int GetHashCode() => Opponents.Aggregate(Seats, HashCode.Combine);
    }
}
