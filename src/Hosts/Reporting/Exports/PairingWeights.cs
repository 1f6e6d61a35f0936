using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting.Exports;

/// <summary>
/// Where pairings stop early, the standings weigh them as if none had. These weights do that for single games, and
/// over a generation they add up to the player's games.
/// </summary>
internal sealed class PairingWeights(IReadOnlyDictionary<Pairing, PairingTally> pairings)
{
    private readonly Dictionary<string, double> _meanRepetitions = pairings.Values
        .SelectMany(pairing => pairing.Players, (pairing, player) => (Pairing: pairing, Player: player))
        .GroupBy(seat => seat.Player, seat => seat.Pairing)
        .ToDictionary(own => own.Key, MeanRepetitions);

    public double Of(string player, Block block) =>
        block.IsJudged ? _meanRepetitions[player] / pairings[block.Segments[0].Pairing].Repetitions : 1;

    private static double MeanRepetitions(IEnumerable<PairingTally> own) =>
        (double)own.Sum(each => each.Pairing.Rotations * each.Repetitions) / own.Sum(each => each.Pairing.Rotations);
}
