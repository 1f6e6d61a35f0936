using System.Diagnostics;
using System.Runtime.CompilerServices;
using DistSim.Core.Bots;
using DistSim.Core.Play;

namespace DistSim.Outside;

/// <summary>A running bot, which answers each line with one line or fails. It serves one seat at a time.</summary>
internal sealed class BotProcess
{
    private const int LongestAnswer = 1 << 20;
    private const int FurtherBytesPerDecision = 4 << 10;

    /// <summary>For a process to begin reading, as after importing a large library, unless its sweep says.</summary>
    private static readonly TimeSpan LongestStart = TimeSpan.FromMinutes(1);

    /// <summary>Time is counted in slices, so that time for which this process was suspended does not count.</summary>
    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(50);

    /// <summary>For an exit code or the last words of a process that is going. Only a busy machine needs it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly ProcessMark _mark;
    private readonly Process _process;
    private readonly Stream _input;
    private readonly AnswerReader _output;
    private readonly ErrorTail _errors;
    private readonly Lock _ending = new();
    private TimeSpan _timeLeft;
    private long _games;
    private bool _hasAnswered;
    private bool _saidTooMuch;
    private volatile bool _hasEnded;

    public BotProcess(Bot bot, string folder, ProcessMark mark)
    {
        (Bot, _mark) = (bot, mark);
        _process = BotLauncher.Start(bot, folder, mark);
        _input = _process.StandardInput.BaseStream;
        _output = new AnswerReader(_process.StandardOutput.BaseStream);
        _errors = new ErrorTail(_process.StandardError.BaseStream);
    }

    public Bot Bot { get; }

    public string Errors => _errors.ToString();

    public bool IsUsable => !_saidTooMuch && ExitCode is null && !_hasEnded;

    /// <summary>Null while it runs.</summary>
    public int? ExitCode
    {
        get
        {
            lock (_ending)
            {
                return field ??= !_hasEnded && _process.HasExited ? _process.ExitCode : null;
            }
        }
    }

    private TimeSpan TimeToAnswer => _hasAnswered ? Bot.Timeout : Bot.Timeout + (Bot.Startup ?? Bot.DefaultStartup);

    public long NumberGame() => _games++;

    /// <summary>Gives the line that answers a batch, and how long the bot took once it had started.</summary>
    /// <exception cref="BotException">No answer came, or too much of one.</exception>
    public async Task<(ReadOnlyMemory<byte> Line, TimeSpan Took)> ExchangeAsync(
        ReadOnlyMemory<byte> batch, int decisions, CancellationToken stopping)
    {
        if (_saidTooMuch)
        {
            throw new BotException(ForfeitKind.Illegal, "it answered one batch with more than one line");
        }

        _output.Clear();
        _timeLeft = TimeToAnswer;
        var hasShownStart = _hasAnswered || await AwaitStartAsync(batch[..1], stopping).ConfigureAwait(false);
        var began = Stopwatch.GetTimestamp();

        // A bot may begin to answer before it has read all, so writing must not hold up reading.
        var writing = WriteAsync(_hasAnswered ? batch : batch[1..]);
        var longest = LongestAnswer + ((long)FurtherBytesPerDecision * decisions);
        var line = await ReadAnswerAsync(longest, waitsOutBanner: !hasShownStart, stopping).ConfigureAwait(false);
        _saidTooMuch = _output.Pending.ContainsAnyExcept("\r\n"u8);

        // If it is rubbish, or rubbish follows, it matters little whether the bot is reading.
        if (!_saidTooMuch && IsAnswer(line.Span))
        {
            await AwaitAsync(writing, stopping).ConfigureAwait(false);
        }

        _hasAnswered = true;
        return (line, Stopwatch.GetElapsedTime(began));
    }

    /// <summary>Closes its input, and ends it after its time to exit. It returns whether it had exited.</summary>
    public async Task<bool> DismissAsync()
    {
        _input.Dispose();
        using var patience = new CancellationTokenSource(Bot.Shutdown);
        var exit = _hasEnded ? Task.CompletedTask : _process.WaitForExitAsync(patience.Token);
        await exit.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        End(grace: TimeSpan.Zero);
        return !exit.IsCanceled;
    }

    /// <summary>Ends it and all that it started, once it has had some time to exit by itself.</summary>
    public void End(TimeSpan grace)
    {
        lock (_ending)
        {
            if (_hasEnded)
            {
                return;
            }

            _process.WaitForExit(grace);
            _ = ExitCode;
            _hasEnded = true;
            _mark.Kill(_process);
            _errors.Drained.Wait(Patience);
            _input.Dispose();
            _process.StandardOutput.Dispose();
            _process.StandardError.Dispose();
            _process.Dispose();
        }
    }

    private static bool IsAnswer(ReadOnlySpan<byte> line) =>
        line.TrimStart(" \t\uFEFF"u8).StartsWith("{"u8) && line.IndexOf("\"moves\""u8) >= 0;

    /// <summary>
    /// Sends the first byte of the first batch, and waits until the bot has read it. Whatever it has printed by then is
    /// a banner. It returns false where the system does not tell that, and then only allows for a slow start.
    /// </summary>
    private async Task<bool> AwaitStartAsync(ReadOnlyMemory<byte> firstByte, CancellationToken stopping)
    {
        await WriteAsync(firstByte).ConfigureAwait(false);
        _timeLeft += Bot.Startup is null ? LongestStart : TimeSpan.Zero;
        for (var pause = 1; Pipes.Unread(_input) is { } unread; pause = Math.Min(pause + 1, 20))
        {
            if (ExitCode is not null)
            {
                throw Exited();
            }

            if (_timeLeft <= TimeSpan.Zero)
            {
                throw new BotException(ForfeitKind.Timeout, "it did not begin to read its input in time");
            }

            var began = Stopwatch.GetTimestamp();
            await Task.Delay(unread == 0 ? 0 : pause, stopping).ConfigureAwait(false);
            await _output.SkipAsync().ConfigureAwait(false);
            Spend(began);
            if (unread == 0)
            {
                _timeLeft = Min(_timeLeft, TimeToAnswer);
                return true;
            }
        }

        return false;
    }

    /// <summary>A banner that the bot's language had buffered comes just before its first answer.</summary>
    private async Task<ReadOnlyMemory<byte>> ReadAnswerAsync(
        long longest, bool waitsOutBanner, CancellationToken stopping)
    {
        for (var read = 0L; read <= longest; read += _output.Collect() is > 0 and var more ? more : throw Exited())
        {
            while (_output.TakeLine() is { } line)
            {
                var mayBeBanner = !_hasAnswered && (waitsOutBanner || _output.Pending.IndexOf("\"moves\""u8) >= 0);
                if (IsAnswer(line.Span) || !mayBeBanner)
                {
                    return line;
                }
            }

            await AwaitAsync(_output.Arrival, stopping).ConfigureAwait(false);
        }

        throw new BotException(
            ForfeitKind.Illegal, FormattableString.Invariant($"its answer is longer than {longest:N0} bytes"));
    }

    private async Task WriteAsync(ReadOnlyMemory<byte> batch)
    {
        try
        {
            await _input.WriteAsync(batch).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // It has stopped reading, and what it does on its output will tell why.
        }
    }

    private async Task AwaitAsync(Task work, CancellationToken stopping)
    {
        while (!work.IsCompleted)
        {
            stopping.ThrowIfCancellationRequested();
            if (_timeLeft <= TimeSpan.Zero)
            {
                throw ExitCode is null ? Late() : Exited();
            }

            var began = Stopwatch.GetTimestamp();
            await Within(Min(Slice, _timeLeft));
            Spend(began);

            // A child of the bot may hold its output open, so the end of that is not waited for.
            if (!work.IsCompleted && ExitCode is not null)
            {
                await Within(4 * Slice);
                _timeLeft = TimeSpan.Zero;
            }
        }

        ConfiguredTaskAwaitable Within(TimeSpan time) => work
            .WaitAsync(TimeSpan.FromMilliseconds(Math.Ceiling(time.TotalMilliseconds)), CancellationToken.None)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private void Spend(long since) => _timeLeft -= Min(Slice, Stopwatch.GetElapsedTime(since));

    private static TimeSpan Min(TimeSpan one, TimeSpan other) => one < other ? one : other;

    private BotException Late()
    {
        var hint = _hasAnswered ? "" : ". A bot must end each answer with a newline, and flush it";
        return new BotException(
            ForfeitKind.Timeout,
            FormattableString.Invariant($"it did not answer within {TimeToAnswer.TotalSeconds}s{hint}"));
    }

    private BotException Exited()
    {
        End(grace: Patience);
        return new BotException(
            ForfeitKind.Crash, ExitCode is { } code ? $"it exited with code {code}" : "it closed its standard output");
    }
}
