using DistSim.Core.Sweeps;

namespace DistSim.Core.Bots;

/// <summary>Runs one node's bots. Disposing it ends them all.</summary>
internal interface IBotHost : IDisposable
{
    /// <summary>Set once the node is told to stop. Its bots may get the same signal, and are not to blame.</summary>
    CancellationToken Stopping { get; }

    /// <summary>The most processes that it has at a time.</summary>
    int MostProcesses { get; }

    /// <summary>Lends processes to one block.</summary>
    /// <param name="sweep">The block's sweep.</param>
    /// <param name="owner">Loans with the same owner may share processes, and no others.</param>
    IBotLoans Open(SweepPlan sweep, string owner);
}

/// <summary>The processes that one block has borrowed. Disposing it ends any whose games were cut short.</summary>
internal interface IBotLoans : IDisposable
{
    Task<IBotChannel> LendAsync(BotRequest request);

    /// <summary>Fails if a file of any bot that it has lent is no longer as it was when the sweep began.</summary>
    /// <exception cref="Input.InputException">One is not.</exception>
    void RequireUnchanged();
}
