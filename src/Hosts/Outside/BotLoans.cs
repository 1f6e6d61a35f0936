using DistSim.Core.Bots;
using DistSim.Core.Input;
using DistSim.Core.Play;
using DistSim.Core.Sweeps;

namespace DistSim.Outside;

/// <inheritdoc/>
internal sealed class BotLoans(BotPool pool, SweepPlan sweep, string owner) : IBotLoans
{
    private readonly Lock _lock = new();
    private readonly HashSet<BotProcess> _borrowed = [];
    private readonly HashSet<Bot> _bots = new(ReferenceEqualityComparer.Instance);
    private bool _isDisposed;

    private string Folder => field ??=
        Directory.Exists(sweep.Source.Code!.Folder) ? sweep.Source.Code.Folder : Environment.CurrentDirectory;

    private CancellationToken Stopping => pool.Stopping;

    public async Task<IBotChannel> LendAsync(BotRequest request)
    {
        if (!sweep.Source.Code!.IsVouchedFor && !pool.AllowsAnySweep)
        {
            throw new InputException(
                "this sweep has outside bots, and a node runs none unless it is started with --allow-commands.");
        }

        var bot = request.Bot;
        var kind = new ProcessKind(owner, bot, Folder);
        var pace = pool.Paces.Get($"{kind.Key}\0{bot.Parameters}\0{request.Game}", () => new BatchPace(bot));
        var process = await pool.TakeAsync(kind, request.IsFresh).ConfigureAwait(false);
        lock (_lock)
        {
            if (!_isDisposed)
            {
                _bots.Add(bot);
                _borrowed.Add(process);
                return new Loan(this, process, pace);
            }
        }

        pool.Return(process);
        throw new OperationCanceledException();
    }

    public void RequireUnchanged()
    {
        foreach (var bot in _bots)
        {
            pool.Files.RequireUnchanged(bot, Folder);
        }
    }

    public void Dispose()
    {
        lock (_lock)
        {
            _isDisposed = true;
            foreach (var process in _borrowed)
            {
                pool.Retire(process);
            }

            _borrowed.Clear();
        }
    }

    private void Release(BotProcess process, bool isSuspect)
    {
        Action<BotProcess> handBack = isSuspect ? pool.Retire : pool.Return;
        if (Forget(process))
        {
            handBack(process);
        }
    }

    private async Task DiscardAsync(BotProcess process)
    {
        Forget(process);
        await Task.Run(() => pool.Discard(process)).ConfigureAwait(false);

        // Ctrl+C and service managers signal the bots too, and a bot may die before this process has noticed.
        var wasSignalled = process.ExitCode is 128 + 2 or 128 + 15;
        await Task.Delay(wasSignalled ? 1000 : 0, pool.Stopping).ConfigureAwait(false);
    }

    private bool Forget(BotProcess process)
    {
        lock (_lock)
        {
            return _borrowed.Remove(process);
        }
    }

    private sealed class Loan(BotLoans loans, BotProcess process, BatchPace pace) : IBotChannel
    {
        public BatchSize BatchLimit => pace.Limit;

        public int MostProbes => pace.MostProbes;

        public string Errors => process.Errors;

        public long NumberGame() => process.NumberGame();

        public async Task<ReadOnlyMemory<byte>> ExchangeAsync(ReadOnlyMemory<byte> batch, BatchSize size)
        {
            try
            {
                var (line, took) =
                    await process.ExchangeAsync(batch, size.Decisions, loans.Stopping).ConfigureAwait(false);
                pace.Answered(size, took);
                return line;
            }
            catch (BotException late) when (late.Kind == ForfeitKind.Timeout)
            {
                pace.WasLate(size);
                throw;
            }
        }

        public void Release(bool isSuspect) => loans.Release(process, isSuspect);

        public Task DiscardAsync(BotException failure) => loans.DiscardAsync(process);
    }
}
