using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli;

/// <summary>What everyone can see of one seat.</summary>
public readonly record struct Estate(int Gold, int HandSize, Districts City)
{
    /// <summary>The districts that finish a city, and make the round the last.</summary>
    public const int FullCity = 8;

    private const int EveryColourBonus = 3;

    public bool IsFinished => City.Count >= FullCity;

    /// <summary>The city's points, before any bonus for finishing it.</summary>
    public int Points => City.Value + (City.HasEveryColour ? EveryColourBonus : 0);
}
