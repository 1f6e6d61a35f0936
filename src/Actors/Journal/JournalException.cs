using DistSim.Core.Input;

namespace DistSim.Journal;

/// <summary>The journal could not be read or written. The message is for the user, and holds no password.</summary>
internal class JournalException(string message, Exception? cause = null) : IOException(message, cause);

/// <summary>A stored row is not as it was written. Trying again will not help.</summary>
internal sealed class DamagedJournalException : JournalException
{
    public DamagedJournalException(string stream, long sequence, string problem, Exception? cause = null)
        : base($"event {sequence} of {stream} is damaged: {problem}.", cause)
    {
    }

    private DamagedJournalException(string message)
        : base(message)
    {
    }

    public static DamagedJournalException InSnapshot(string stream, long sequence, string problem) =>
        new($"snapshot {sequence} of {stream} is damaged: {problem}.");

    public static DamagedJournalException WithoutPlan(string stream) =>
        new($"the stream {stream} is damaged: a generation's plan is missing.");

    public static DamagedJournalException InName(string stream) =>
        new($"the stream {Spelling.Quote(stream)} is damaged: no stream has such a name.");
}
