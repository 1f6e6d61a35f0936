using DistSim.Core.Reuse;

namespace DistSim.Core.Sweeps;

/// <summary>
/// A generation's plan as the journal keeps it. It is plain data, and all that a reader needs besides the game's rules.
/// </summary>
internal sealed record PlanRecord
{
    public required Schedule Schedule { get; init; }

    public required Luck Luck { get; init; }

    public required RulesRecord Rules { get; init; }

    /// <summary>Of all that decides its games, apart from who sits where and the repetition.</summary>
    public required Fingerprint Setting { get; init; }

    /// <summary>Those who have a seat, by name.</summary>
    public required IReadOnlyDictionary<string, PlayerRecord> Players { get; init; }

    /// <summary>Null in a sweep that lists no stages.</summary>
    public required string? Stage { get; init; }

    public required bool IsTest { get; init; }

    public required bool KeepsNotes { get; init; }
}

/// <summary>A game with its settings.</summary>
/// <param name="Kind">Its name in the catalog.</param>
/// <param name="Revision">Of its rules.</param>
/// <param name="Settings">Its parameters as the user gave them, in one line of YAML.</param>
/// <param name="IsFromPlugin">Whether one of the sweep's plug-ins brought it.</param>
internal sealed record RulesRecord(string Kind, int Revision, string Settings, bool IsFromPlugin)
{
    /// <summary>Of what these mean, with the files that they name. Only a sweep's file tells it.</summary>
    public Fingerprint Meaning { get; init; }
}

/// <summary>A player's strategy by name, and the fingerprint of all that decides how it plays.</summary>
internal sealed record PlayerRecord(string Strategy, Fingerprint Fingerprint);
