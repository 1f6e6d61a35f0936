using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Bots;

/// <summary>
/// Rates each character by its own gold, hand size and districts, all of which are inputs of the paper's network.
/// A reconstruction of ResourceBot (Bergsma, 2005).
/// </summary>
internal sealed class ResourceBot : Bot
{
    protected override void Prefer(MachiavelliView view, Span<double> preferences, ref Rng rng)
    {
        var (gold, cards, city) = view.Own;
        foreach (var character in CharacterSet.All)
        {
            preferences[character.Index()] = character.IncomeFrom(city) + character switch
            {
                Character.Assassin => 0.8 + (0.15 * city.Count),
                Character.Thief => Math.Max(0.3, 2.1 - (0.5 * gold)),
                Character.Magician => Math.Max(0.2, 3.4 - cards),
                Character.King => 1.3,
                Character.Bishop => 1.0,
                Character.Merchant => 1.9,
                Character.Architect => 0.6 + (0.4 * gold) + (0.45 * Math.Max(0, 3 - cards)),
                _ => 1.15,
            };
        }
    }
}
