using DistSim.Core.Play;

namespace DistSim.Core.Bots;

/// <summary>A process failed while some games of its table still needed it.</summary>
/// <param name="Step">The steps that the table had taken.</param>
/// <param name="Lanes">Those that had a request in the batch.</param>
/// <param name="MostProbes">As <see cref="IBotChannel.MostProbes"/>.</param>
internal sealed record Breakdown(int Step, IReadOnlyList<int> Lanes, int MostProbes);

/// <summary>At one step, a table's bots get only small batches, so that a failure shows whose game it is.</summary>
internal sealed record Scrutiny(int Step, int Requests);

/// <summary>A bot at one seat of one table, and what went wrong there.</summary>
/// <param name="request">What it is lent.</param>
/// <param name="lend">Is first called when the bot is first needed.</param>
internal sealed class BotSession(BotRequest request, BotLender lend)
{
    private IBotChannel? _channel;

    public BotRequest Request => request;

    /// <summary>Whether it plays one game alone in a fresh process, where a failure is that game's forfeit.</summary>
    public bool IsOnTrial => request.IsFresh;

    public Scrutiny? Scrutiny { get; init; }

    /// <summary>If the bot is benched, what it forfeits with and is not asked.</summary>
    public Fault? Benched { get; init; }

    public Breakdown? Breakdown { get; set; }

    /// <summary>The lanes in which it reported an error in place of a move.</summary>
    public List<int> Errors { get; } = [];

    public async ValueTask<IBotChannel> OpenAsync() => _channel ??= await lend(request);

    /// <summary>An error on trial is the game's doing. Any other may have left the process in a bad state.</summary>
    public void Close()
    {
        _channel?.Release(isSuspect: Errors.Count > 0 && !IsOnTrial);
        _channel = null;
    }

    public Task DiscardAsync(BotException failure)
    {
        var failed = _channel!;
        _channel = null;
        return failed.DiscardAsync(failure);
    }
}
