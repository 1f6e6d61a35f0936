using DistSim.Core.Learning;
using DistSim.Core.Parameters;

namespace DistSim.Core.Games;

/// <summary>A game's entry in the catalog: all that a sweep file can say about it.</summary>
/// <param name="Name">The <c>kind</c> in a sweep file.</param>
/// <param name="Summary">One sentence for the user.</param>
/// <param name="Create">Fixes the settings, or throws the error that <see cref="Arguments.Error"/> makes.</param>
public sealed record GameKind(string Name, string Summary, Func<Arguments, Game> Create)
{
    /// <summary>Rises whenever play or its cost changes, so that no sweep resumes under other rules.</summary>
    public int Revision { get; init; } = 1;

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    public required IReadOnlyList<StrategyKind> Strategies { get; init; }

    public IReadOnlyList<LearnerKind> Learners { get; init; } = [];
}
