using System.Text.Json;
using DistSim.Core.Bots;
using DistSim.Core.Input;
using DistSim.Core.Play;
using DistSim.Core.Sweeps;

namespace DistSim.Outside;

/// <inheritdoc/>
internal sealed class BotLoans(BotPool pool, SweepPlan sweep, string owner) : IBotLoans
{
    private readonly HashSet<BotProcess> _borrowed = [];

    public IBotChannel Lend(Bot bot, JsonElement game, IReadOnlyList<string> seating)
    {
        var code = sweep.Source.Code!;
        if (!code.IsVouchedFor && !pool.AllowsAnySweep)
        {
            throw new InputException(
                "this sweep has outside bots, and a node runs none unless it is started with --allow-commands.");
        }

        var key = string.Join('\0', [owner, $"{bot.Timeout}", $"{bot.Startup}", .. bot.Command]);
        var table = string.Join('\0', [key, $"{bot.Parameters}", $"{game}", .. seating]);
        var hangs = pool.Hangs.Get(table, () => new HangRecord());
        if (hangs.IsHopeless)
        {
            return new Hopeless();
        }

        var process = pool.Take(key, bot, Directory.Exists(code.Folder) ? code.Folder : Environment.CurrentDirectory);
        _borrowed.Add(process);
        return new Loan(process, failure => Release(process, key, hangs, failure), pool.Stopping);
    }

    public void Dispose()
    {
        foreach (var process in _borrowed)
        {
            pool.Discard(process);
        }
    }

    private void Release(BotProcess process, string key, HangRecord hangs, BotException? failure)
    {
        _borrowed.Remove(process);
        if (failure is null)
        {
            hangs.Finished();
            pool.Return(key, process);
            return;
        }

        pool.Discard(process);
        if (failure.Kind == ForfeitKind.Timeout)
        {
            hangs.Hung();
        }

        // Ctrl+C and service managers signal the bots too, and a bot may die before this process has noticed.
        var wasSignalled = process.ExitCode is 128 + 2 or 128 + 15;
        pool.Stopping.WaitHandle.WaitOne(TimeSpan.FromMilliseconds(wasSignalled ? 1000 : 10));
        pool.Stopping.ThrowIfCancellationRequested();
    }

    private sealed class Loan(BotProcess process, Action<BotException?> release, CancellationToken stopping)
        : IBotChannel
    {
        public int BatchLimit => process.BatchLimit;

        public string Errors => process.Errors;

        public long NumberGame() => process.NumberGame();

        public ReadOnlyMemory<byte> Exchange(ReadOnlyMemory<byte> batch, int decisions) =>
            process.Exchange(batch, decisions, stopping);

        public void Release(BotException? failure) => release(failure);
    }

    private sealed class Hopeless : IBotChannel
    {
        public int BatchLimit => 1;

        public string Errors => "";

        public long NumberGame() => 0;

        public ReadOnlyMemory<byte> Exchange(ReadOnlyMemory<byte> batch, int decisions) => throw new BotException(
            ForfeitKind.Timeout,
            $"it was not asked, because it was late at each of its first {HangRecord.MostTries} tables like this one");

        public void Release(BotException? failure)
        {
        }
    }
}
