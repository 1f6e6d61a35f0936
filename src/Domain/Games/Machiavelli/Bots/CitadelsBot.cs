using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Bots;

/// <summary>
/// Rates each character by its own estate and its rivals', and shies away from those that have been picked often in
/// this game, which draw the Assassin and the Thief. A reconstruction of CitadelsBot (Bergsma, 2005).
/// </summary>
internal sealed class CitadelsBot : Bot
{
    /// <summary>The share of its appeal that a character loses if it has been picked in every round.</summary>
    private const double Shyness = 0.4;

    private readonly int[] _timesPicked = new int[Characters.Count];

    protected override void Prefer(MachiavelliView view, Span<double> preferences, ref Rng rng)
    {
        var isNewRound = view.Held.IsEmpty;
        foreach (var character in CharacterSet.All)
        {
            var index = character.Index();
            _timesPicked[index] += isNewRound && view.LastRound.HolderOf(character) != Calls.Nobody ? 1 : 0;
            var popularity = (double)_timesPicked[index] / view.Round;
            preferences[index] = Appeal(view, character) * (1 - (Shyness * popularity));
        }
    }

    private static double Appeal(MachiavelliView view, Character character)
    {
        var (gold, cards, city) = view.Own;
        return 1 + character.IncomeFrom(city) + character switch
        {
            Character.Assassin => 0.4 + (IsNearTheEnd(view.Own) ? 2 : 0) + (IsLeaderNearTheEnd(view) ? 1 : 0),
            Character.Thief => 0.5 * Math.Max(0, view.Estates[view.Richest()].Gold - (0.5 * gold)),
            Character.Magician => 0.7 * Math.Max(0, view.Estates[view.FullestHand()].HandSize - cards),
            Character.King => view.Crown == view.Seat ? 0.3 : 0.8,
            Character.Bishop => 0.1 + (IsNearTheEnd(view.Own) ? 1.5 : 0),
            Character.Merchant => 1.05,
            Character.Architect => (0.35 * gold) + (cards <= 1 ? 1.2 : 0.2),
            _ => 0.25 + (IsLeaderNearTheEnd(view) ? 1.5 : 0),
        };
    }

    private static bool IsLeaderNearTheEnd(MachiavelliView view) => IsNearTheEnd(view.Estates[view.Leader()]);

    private static bool IsNearTheEnd(Estate estate) => estate.City.Count >= TurnStrategy.NearlyFullCity;
}
