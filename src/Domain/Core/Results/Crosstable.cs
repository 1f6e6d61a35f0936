using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Core.Results;

/// <summary>A tournament's pairs as a square table: a row for each player, and a column for each opponent.</summary>
internal sealed class Crosstable
{
    /// <summary>What is worked out from the table takes time as the cube of this.</summary>
    public const int MaxPlayers = 1500;

    private readonly Dictionary<string, int> _indices;
    private readonly PairTally?[,] _pairs;

    /// <exception cref="InputException">There are too many players.</exception>
    public Crosstable(Tally tally)
    {
        Players = [.. tally.Players.Keys.Order(StringComparer.Ordinal)];
        if (Count > MaxPlayers)
        {
            throw new InputException(FormattableString.Invariant(
                $"the tournament has {Count:N0} players, and ratings and populations take at most {MaxPlayers:N0}."));
        }

        _indices = Players.Index().ToDictionary(player => player.Item, player => player.Index);
        _pairs = new PairTally[Count, Count];
        foreach (var (pair, results) in tally.Pairs)
        {
            _pairs[IndexOf(pair.Player), IndexOf(pair.Opponent)] = results;
        }
    }

    public IReadOnlyList<string> Players { get; }

    public int Count => Players.Count;

    /// <summary>Null if the two never met.</summary>
    public PairTally? this[int player, int opponent] => _pairs[player, opponent];

    /// <summary>The pairs of different players that never met.</summary>
    public IEnumerable<Pair> Strangers =>
        from player in Enumerable.Range(0, Count)
        from opponent in Enumerable.Range(player + 1, Count - player - 1)
        where _pairs[player, opponent] is null
        select new Pair(Players[player], Players[opponent]);

    public int IndexOf(string player) => _indices[player];

    /// <summary>Every two different players of a pairing, both ways round.</summary>
    public IEnumerable<(int Player, int Opponent)> PairsIn(Pairing pairing) =>
        from player in pairing.Players.Distinct()
        from opponent in pairing.Players.Distinct()
        where player != opponent
        select (IndexOf(player), IndexOf(opponent));

    /// <summary>A figure for each pair, or 0 where the two never met.</summary>
    public Matrix<double> Map(Func<PairTally, double> figure) => Matrix<double>.Build.Dense(
        Count, Count, (player, opponent) => _pairs[player, opponent] is { } pair ? figure(pair) : 0);
}
