using DistSim.Core.Learning;

namespace DistSim.Core.Games;

/// <summary>
/// What an assembly adds to the catalog. A sweep that lists the assembly under <c>plugins</c> gets one instance of each
/// public class that derives from this one. Within that sweep, what it adds replaces anything built in of the same
/// name.
/// </summary>
public abstract class Plugin
{
    public virtual IEnumerable<GameKind> Games => [];

    /// <param name="game">The <see cref="GameKind.Name"/> of each game in turn.</param>
    public virtual IEnumerable<StrategyKind> StrategiesFor(string game) => [];

    /// <inheritdoc cref="StrategiesFor"/>
    public virtual IEnumerable<LearnerKind> LearnersFor(string game) => [];
}
