using System.Text.Json;
using DistSim.Core.Games;

namespace DistSim.Core.Sweeps;

/// <summary>A part of a tournament, with its own game settings and pairings. Each generation plays them all.</summary>
internal sealed record Stage
{
    /// <summary>Null in a sweep that lists no stages.</summary>
    public required string? Name { get; init; }

    public required Game Game { get; init; }

    /// <summary>The game's <c>kind</c> and every setting, as outside bots are told them.</summary>
    public required JsonElement GameSettings { get; init; }

    public required RulesRecord Rules { get; init; }

    public required GameOrder Order { get; init; }

    public required DeclaredCosts Costs { get; init; }

    public IReadOnlyList<Pairing> Pairings => Order.Pairings;

    public required int Generations { get; init; }

    /// <summary>The learners that read its games. The others keep their last model.</summary>
    public required IReadOnlyList<LearnerSpec> Learners { get; init; }

    /// <summary>Whether its learners only score their models on its games, and learn nothing.</summary>
    public required bool IsTest { get; init; }

    public required bool HasFreshDeals { get; init; }

    public required bool KeepsNotes { get; init; }

    public bool IsReadBy(string learner) => Learners.Any(reader => reader.Name == learner);
}
