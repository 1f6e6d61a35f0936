using DistSim.Core.Learning;
using DistSim.Core.Parameters;

namespace DistSim.Core.Games;

/// <summary>A game's entry in the catalog: all that a sweep file can say about it.</summary>
/// <param name="Name">The <c>kind</c> in a sweep file.</param>
/// <param name="Summary">One sentence for the user.</param>
/// <param name="Create">Fixes the settings, or throws the error that <see cref="Arguments.Error"/> makes.</param>
public sealed record GameKind(string Name, string Summary, Func<Arguments, Game> Create)
{
    /// <summary>Rises whenever play changes, so that no sweep resumes under other rules.</summary>
    public int Revision { get; init; } = 1;

    /// <summary>
    /// The game as it was at earlier revisions, so that their stored games can still be replayed and verified. Only
    /// their rules are used. A revision that is not listed is read by the present rules.
    /// </summary>
    public IReadOnlyList<GameKind> Earlier { get; init; } = [];

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    public required IReadOnlyList<StrategyKind> Strategies { get; init; }

    public IReadOnlyList<LearnerKind> Learners { get; init; } = [];
}
