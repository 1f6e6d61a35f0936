using DistSim.Core.Sweeps;

namespace DistSim.Core.Reuse;

/// <summary>The generations that share one setting, found by their players. Threads share it.</summary>
internal sealed class Donors(IEnumerable<Donor> donors)
{
    private readonly ILookup<Fingerprint, Donor> _byPlayer = donors
        .OrderByDescending(donor => donor.IsOwn)
        .ThenByDescending(donor => donor.Plan.Schedule.Order.Repetitions)
        .SelectMany(donor => donor.Plan.Players.Values, (donor, player) => (player.Fingerprint, Donor: donor))
        .ToLookup(entry => entry.Fingerprint, entry => entry.Donor);

    public static Donors None { get; } = new([]);

    public bool IsEmpty => _byPlayer.Count == 0;

    /// <summary>Those that seat all of a pairing's players as a plan has them, the longest first.</summary>
    public IEnumerable<Donor> Seating(Pairing pairing, PlanRecord plan) => pairing.Players
        .Select(player => _byPlayer[plan.Players[player].Fingerprint])
        .MinBy(known => known.Count())!
        .Where(donor => pairing.Players.All(name => donor.Plan.Players.GetValueOrDefault(name) == plan.Players[name]));
}
