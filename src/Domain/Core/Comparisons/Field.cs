using DistSim.Core.Randomness;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Comparisons;

/// <summary>Which games a comparison rests on.</summary>
internal enum Basis
{
    /// <summary>All of each side's games.</summary>
    Overall,

    /// <summary>The games in which both played.</summary>
    HeadToHead,

    /// <summary>The games against those opponents that both faced.</summary>
    SharedOpponents,
}

/// <summary>Who met whom in a generation, and so on which games two players can fairly be compared.</summary>
internal sealed class Field
{
    private readonly Dictionary<string, Side> _sides;
    private readonly Dictionary<string, ulong> _hashes;

    /// <summary>The games in a repetition for each company: the sum of the hashes of a table's players.</summary>
    private readonly Dictionary<ulong, int> _rotations;

    /// <param name="played">All the generation's segments.</param>
    /// <param name="judged">Its pairings that could stop early.</param>
    public Field(IEnumerable<Segment> played, IReadOnlyDictionary<Pairing, PairingTally>? judged = null)
    {
        var fixtures = played
            .AggregateBy(segment => segment.Pairing, 0L, (repetitions, segment) => repetitions + segment.Repetitions)
            .Select(pairing => new Fixture(pairing.Key, pairing.Value)
            {
                Judged = judged?.GetValueOrDefault(pairing.Key),
            })
            .ToList();
        Games = fixtures.Sum(fixture => fixture.Repetitions * fixture.Pairing.Rotations);
        _sides = fixtures
            .SelectMany(fixture => fixture.Pairing.Players.Distinct(), (fixture, player) => (fixture, player))
            .GroupBy(seat => seat.player, seat => seat.fixture)
            .ToDictionary(own => own.Key, own => new Side(own.Key, [.. own]));
        _hashes = _sides.Keys.ToDictionary(player => player, player => new Seed(0).With(player).Value);
        _rotations = fixtures
            .AggregateBy(fixture => Company(fixture.Pairing.Players), 0, (sum, next) => sum + next.Pairing.Rotations)
            .ToDictionary();
    }

    public long Games { get; }

    /// <summary>All of a player's games.</summary>
    public Side this[string player] => _sides[player];

    /// <summary>
    /// Takes all their games if each had the other's opponents, as in a round robin. Failing that it takes their games
    /// together, and then those against shared opponents. Null if there are none.
    /// </summary>
    public Contrast? Contrast(string first, string second, bool onlyHeadToHead)
    {
        var together = _sides[first].Fixtures.Where(fixture => fixture.Pairing.Players.Contains(second)).ToList();
        if (!onlyHeadToHead && together.Count < _sides[first].Fixtures.Count)
        {
            var (mine, theirs) = (Mirrored(first, second), Mirrored(second, first));
            if (mine.Count == _sides[first].Fixtures.Count && theirs.Count == _sides[second].Fixtures.Count)
            {
                return new Contrast(_sides[first], _sides[second], Basis.Overall);
            }

            if (together.Count == 0 && mine.Exists(fixture => fixture.Pairing.Players.Any(other => other != first)))
            {
                return new Contrast(new Side(first, mine), new Side(second, theirs), Basis.SharedOpponents);
            }
        }

        return together.Count == 0
            ? null
            : new Contrast(new Side(first, together), new Side(second, together), Basis.HeadToHead);
    }

    /// <summary>A player's pairings that were also played with it and the other changing places.</summary>
    private List<Fixture> Mirrored(string player, string other) =>
    [
        .. from fixture in _sides[player].Fixtures
           let seated = fixture.Pairing.Players
           let mirror = seated.Select(name => name == player ? other : name == other ? player : name)
           where _rotations.GetValueOrDefault(Company(mirror)) == _rotations[Company(seated)]
           select fixture,
    ];

    private ulong Company(IEnumerable<string> players) => players.Aggregate(0UL, (sum, name) => sum + _hashes[name]);
}
