namespace DistSim.Actors.Journal;

/// <summary>The journal could not be read or written. The message is for the user, and holds no password.</summary>
internal class JournalException(string message, Exception? cause = null) : IOException(message, cause);

/// <summary>A stored event cannot be decoded. Trying again will not help.</summary>
internal sealed class DamagedJournalException(string stream, long sequence, string problem, Exception? cause = null)
    : JournalException($"event {sequence} of {stream} is damaged: {problem}.", cause);
