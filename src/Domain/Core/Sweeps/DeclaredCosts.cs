using DistSim.Core.Games;
using DistSim.Core.Stopping;

namespace DistSim.Core.Sweeps;

/// <summary>What games cost by their rules' and strategies' own word, in units of about 10 ns.</summary>
/// <remarks>
/// These figures decide the width of a new sweep's bands, and with it the games' numbers and the order in which
/// learners see them. So they are frozen. To tune the size of blocks, see <see cref="Cutting.Paces"/>.
/// </remarks>
internal sealed class DeclaredCosts(Game game, IReadOnlyDictionary<string, StrategyKind> strategies, bool keepsNotes)
{
    private const double BandCost = 12_000_000;
    private const int MostGames = 262_144;

    /// <summary>Bands are multiples of this where cost allows, so that lanes come in whole machine words.</summary>
    private const int BandUnit = 64;

    /// <summary>The least that a decision counts as costing.</summary>
    private const double MoveCost = 3;

    /// <summary>The same at a table that steps its lanes with vector instructions.</summary>
    private const double VectorCost = 1;

    /// <summary>The same where notes are stored.</summary>
    private const double NotesCost = 48;

    public double OfPlayer(string player) => game.DecisionsPerSeat * Math.Max(strategies[player].Cost, VectorCost);

    public int BandWidth(IReadOnlyList<Pairing> pairings, long repetitions, StopRule? stop)
    {
        var costs = pairings.Select(OfRepetition).ToArray();
        var whole = Math.Floor(BandCost / (stop is null ? costs.Sum() : costs.Max()) / BandUnit) * BandUnit;
        return (int)Math.Min(whole > 0 ? whole : Math.Clamp(BandCost / costs.Max(), 1, BandUnit), repetitions);
    }

    /// <summary>A guess at the blocks that these games will be cut into.</summary>
    public long Blocks(GameOrder order) => Math.Max(
        order.Bands * (order.Stop is null ? 1 : order.Pairings.Count),
        (long)Math.Min(order.Games, order.Pairings.Sum(OfRepetition) * order.Repetitions / BandCost));

    private double OfRepetition(Pairing pairing)
    {
        var isVectorised = pairing.Players.All(player => strategies[player].IsVectorised);
        var least = keepsNotes ? NotesCost : isVectorised ? VectorCost : MoveCost;
        var cost = game.DecisionsPerSeat * pairing.Players.Sum(player => Math.Max(strategies[player].Cost, least));
        return pairing.Rotations * Math.Max(cost, BandCost / MostGames);
    }
}
