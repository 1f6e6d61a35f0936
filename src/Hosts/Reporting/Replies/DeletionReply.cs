using System.Text.Json.Serialization;

namespace DistSim.Reporting.Replies;

/// <param name="Sweep">Its id, or the name whose sweeps were all deleted.</param>
/// <param name="State">Always <c>deleted</c>.</param>
/// <param name="FreedBytes">By how much the journal shrank.</param>
/// <param name="Sweeps">The ids of that name's sweeps, the oldest first.</param>
internal sealed record DeletionReply(
    string Sweep,
    string State,
    long FreedBytes,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<string>? Sweeps) : Reply;
