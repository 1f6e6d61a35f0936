using System.Runtime.InteropServices;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>One direction of a pair: the player's scores in the games that it shared with the opponent.</summary>
internal readonly record struct Pair(string Player, string Opponent);

/// <summary>
/// The results of a block, or of the blocks of a generation so far. Its size does not grow with the games.
/// </summary>
internal sealed class Tally
{
    public long Games { get; set; }

    public Digest Digest { get; set; }

    /// <summary>Of the game, or 0 before any is counted.</summary>
    public int Seats { get; set; }

    public Dictionary<string, PlayerTally> Players { get; } = [];

    public Dictionary<Pair, PairTally> Pairs { get; } = [];

    /// <summary>In plan order. Empty unless pairings may stop early.</summary>
    public OrderedDictionary<Pairing, PairingTally> Pairings { get; } = [];

    /// <summary>Best first, and by name among equals.</summary>
    public IEnumerable<Standing> Standings => (Pairings.Count == 0 ? PooledStandings : BalancedStandings)
        .OrderByDescending(standing => standing.Mean)
        .ThenBy(standing => standing.Player, StringComparer.Ordinal);

    public IEnumerable<KeyValuePair<Pair, PairTally>> SortedPairs => Pairs
        .OrderBy(pair => pair.Key.Player, StringComparer.Ordinal)
        .ThenBy(pair => pair.Key.Opponent, StringComparer.Ordinal);

    private IEnumerable<Standing> PooledStandings => Players.Select(player =>
        new Standing(player.Key, player.Value, player.Value.Scores.Mean, player.Value.Repetitions.Margin95));

    /// <summary>
    /// Weighs each pairing as if none had stopped, or else a player's closest rivals would count most. Its margins are
    /// averaged too, which is wide enough however the pairings' luck is linked.
    /// </summary>
    private IEnumerable<Standing> BalancedStandings =>
        from pairing in Pairings.Values
        from seat in pairing.Players.Zip(pairing.Scores)
        let part = (Weight: pairing.Pairing.Rotations, Score: seat.Second, Margin: pairing.MarginOf(seat.Second))
        group part by seat.First into parts
        let weight = parts.Sum(part => part.Weight)
        let margin = parts.Sum(part => part.Weight * (part.Margin ?? double.NaN)) / weight
        select new Standing(
            parts.Key,
            Players[parts.Key],
            parts.Sum(part => part.Weight * part.Score.Mean) / weight,
            double.IsNaN(margin) ? null : margin);

    /// <summary>Adds the next block in plan order, and leaves its sample open.</summary>
    public void Add(Tally block)
    {
        Games += block.Games;
        Digest += block.Digest;
        Seats = block.Seats;
        foreach (var (name, player) in block.Players)
        {
            Player(name).Add(player);
        }

        foreach (var (pair, results) in block.Pairs)
        {
            Pair(pair).Add(results, results.Wins, results.Draws);
        }

        foreach (var pairing in block.Pairings.Values)
        {
            Add(pairing);
        }
    }

    /// <summary>Turns the totals of the sample's repetitions into spreads.</summary>
    /// <param name="judged">The sample's one pairing, if a stop rule judges it.</param>
    public void CloseSample(Pairing? judged)
    {
        var open = Players.Values.Where(player => !player.Open.IsEmpty).ToList();
        if (judged is not null && open.Count > 0)
        {
            Add(PairingTally.Of(judged, [.. judged.Players.Distinct().Select(name => Players[name].Open.Totals())]));
        }

        open.ForEach(player => player.CloseSample());
    }

    public PlayerTally Player(string name) =>
        CollectionsMarshal.GetValueRefOrAddDefault(Players, name, out _) ??= new PlayerTally();

    public PairTally Pair(Pair pair) =>
        CollectionsMarshal.GetValueRefOrAddDefault(Pairs, pair, out _) ??= new PairTally();

    private void Add(PairingTally later) =>
        Pairings[later.Pairing] = Pairings.TryGetValue(later.Pairing, out var earlier) ? earlier.With(later) : later;
}

/// <summary>A row of the standings.</summary>
internal sealed record Standing(string Player, PlayerTally Tally, double Mean, double? Margin95);
