namespace DistSim.Core.Games;

/// <summary>A game's only source of luck. Every outcome is recorded in play, and read back in a replay.</summary>
public interface IChance
{
    /// <summary>Uniform from 0 to <paramref name="count"/> - 1.</summary>
    int Below(int count);

    bool Happens(double probability);

    /// <summary>An index drawn from probabilities that sum to 1.</summary>
    int Pick(ReadOnlySpan<double> probabilities);
}
