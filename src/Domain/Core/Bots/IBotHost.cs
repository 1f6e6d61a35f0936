using System.Text.Json;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Bots;

/// <summary>Runs one node's bots. Disposing it ends them all.</summary>
internal interface IBotHost : IDisposable
{
    /// <summary>Set once the node is told to stop. Its bots may get the same signal, and are not to blame.</summary>
    CancellationToken Stopping { get; }

    /// <summary>Lends processes to one block.</summary>
    /// <param name="sweep">The block's sweep.</param>
    /// <param name="owner">Loans with the same owner may share processes, and no others.</param>
    IBotLoans Open(SweepPlan sweep, string owner);
}

/// <summary>The processes that one block has borrowed. Disposing it ends any whose games were cut short.</summary>
internal interface IBotLoans : IDisposable
{
    /// <inheritdoc cref="BotLender"/>
    IBotChannel Lend(Bot bot, JsonElement game, IReadOnlyList<string> seating);
}
