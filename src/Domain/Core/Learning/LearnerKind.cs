using DistSim.Core.Games;
using DistSim.Core.Parameters;

namespace DistSim.Core.Learning;

/// <summary>A learner's entry in the catalog.</summary>
/// <param name="Name">The <c>kind</c> in a sweep file.</param>
/// <param name="Summary">One sentence for the user.</param>
/// <param name="ModelKind">The <see cref="Model.Kind"/> that it publishes, or null if it only measures.</param>
/// <param name="Create">
/// Checks the setup. It also runs when the sweep is checked, so it leaves heavy work for later.
/// </param>
public sealed record LearnerKind(string Name, string Summary, string? ModelKind, Func<LearnerSetup, Learner> Create)
{
    /// <summary>Rises whenever its models or its saved state change.</summary>
    public int Revision { get; init; } = 1;

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>
    /// Whether it sees every seat's view and notes, and not only those of the players that it watches.
    /// </summary>
    public bool IsPrivileged { get; init; }

    /// <summary>Whether players' notes must be stored for it.</summary>
    public bool ReadsNotes { get; init; }
}

/// <summary>What a learner is told before any game begins.</summary>
/// <param name="Game">The rules in the first stage in which it learns.</param>
/// <param name="Arguments">The values of its parameters.</param>
/// <param name="Strategies">The name of each player's strategy, by the player's name, for labelling metrics.</param>
public sealed record LearnerSetup(Game Game, Arguments Arguments, IReadOnlyDictionary<string, string> Strategies);
