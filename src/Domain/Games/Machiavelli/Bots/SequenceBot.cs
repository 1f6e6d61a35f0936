using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Bots;

/// <summary>Picks the character on offer that is called first (Bergsma, 2005).</summary>
internal sealed class SequenceBot : Bot
{
    protected override void Prefer(MachiavelliView view, Span<double> preferences, ref Rng rng)
    {
        foreach (var character in CharacterSet.All)
        {
            preferences[character.Index()] = Characters.Count - character.Index();
        }
    }
}
