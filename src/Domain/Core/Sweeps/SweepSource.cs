using DistSim.Core.Input;
using DistSim.Core.Parameters;

namespace DistSim.Core.Sweeps;

/// <summary>All that a sweep's plan follows from.</summary>
/// <param name="File">The sweep file. Its name without the extension names a sweep that has no <c>name</c>.</param>
/// <param name="Files">The files that it refers to.</param>
/// <param name="Seed">A seed to use in place of the file's.</param>
internal sealed record SweepSource(TextFile File, FileSet Files, long? Seed = null)
{
    /// <summary>The bots and plug-ins that it refers to. Null if it may have none.</summary>
    public CodeSet? Code { get; init; }

    /// <summary>Whether one of its players may be a person, because one is there to play.</summary>
    public bool HasPersonAtHand { get; init; }
}
