namespace DistSim.Reporting.Replies;

/// <summary>What came of playing a sweep's stored games again.</summary>
internal sealed record VerificationReply(
    string Sweep, bool Verified, long Games, long PlannedGames, string Digest, IEnumerable<string> Problems) : Reply;
