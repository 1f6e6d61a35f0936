using System.Text.Json;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Reuse;

namespace DistSim.Core.Bots;

/// <summary>A player that is a program of its own, and speaks JSON lines.</summary>
internal sealed record Bot
{
    /// <summary>
    /// Stands where a player's strategy would. Its cost is far below a real bot's, because only wide bands make
    /// batches large enough to pay for the trip through the pipe.
    /// </summary>
    public static StrategyKind Strategy { get; } =
        StrategyKind.Of<object, object>("command", "An outside bot.", _ => throw new NotSupportedException()) with
        {
            Cost = 40,
        };

    /// <summary>What stands for <see cref="Startup"/> once a process has begun to read.</summary>
    public static TimeSpan DefaultStartup { get; } = TimeSpan.FromSeconds(3);

    /// <summary>The program, and then its arguments.</summary>
    public required IReadOnlyList<string> Command { get; init; }

    /// <summary>Where the sweep file gives the command.</summary>
    public required Position Position { get; init; }

    /// <summary>For the answer to one batch.</summary>
    public required TimeSpan Timeout { get; init; }

    /// <summary>Added to the time-out of a process's first batch. Null if the sweep does not say.</summary>
    public required TimeSpan? Startup { get; init; }

    /// <summary>The time that a process has to exit once its input has ended.</summary>
    public TimeSpan Shutdown { get; init; }

    /// <summary>The most decisions that it has under way at once on a node, if its time goes into waiting.</summary>
    public int? Concurrency { get; init; }

    /// <summary>The code and data that decide how it plays.</summary>
    public required IReadOnlyList<CodeFile> Files { get; init; }

    /// <summary>Those of <see cref="Files"/> that only a later argument names, and that may be its logs.</summary>
    public IReadOnlyList<CodeFile> ArgumentFiles { get; init; } = [];

    /// <summary>The user's own settings, which the bot gets at the start of each game.</summary>
    public JsonElement? Parameters { get; init; }

    public ReusePolicy Reuse { get; init; }
}
