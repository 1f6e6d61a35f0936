using System.ComponentModel;

namespace DistSim.Reporting.Replies;

/// <summary>Why a request failed, as problem details (RFC 9457) with the place of any bad input.</summary>
internal sealed record ProblemReply(
    string Title,
    int Status,
    [property: Description("The cause, with the nearest valid name where one was mistyped.")] string Detail,
    string? File,
    int? Line,
    int? Column) : Reply;
