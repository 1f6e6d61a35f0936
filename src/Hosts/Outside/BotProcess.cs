using System.Buffers;
using System.Diagnostics;
using DistSim.Core.Bots;
using DistSim.Core.Play;

namespace DistSim.Outside;

/// <summary>A running bot, which answers each line with one line or fails. One thread uses it at a time.</summary>
internal sealed class BotProcess
{
    private const int LongestAnswer = 1 << 20;
    private const int FurtherBytesPerDecision = 1 << 10;
    private const int BatchGrowth = 8;

    /// <summary>Time is counted in slices, so that time for which this process was suspended does not count.</summary>
    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(50);

    /// <summary>For an exit code or the last words of a process that is going. Only a busy machine needs it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Bot _bot;
    private readonly ProcessMark _mark;
    private readonly Process _process;
    private readonly Stream _input;
    private readonly Stream _output;
    private readonly ErrorTail _errors;
    private readonly ArrayBufferWriter<byte> _answer = new();
    private readonly Lock _ending = new();
    private TimeSpan _timeLeft;
    private long _games;
    private bool _hasAnswered;
    private bool _saidTooMuch;
    private volatile bool _hasEnded;

    public BotProcess(Bot bot, string folder, ProcessMark mark)
    {
        _bot = bot;
        _mark = mark;
        _process = BotLauncher.Start(bot, folder, mark);
        _input = _process.StandardInput.BaseStream;
        _output = _process.StandardOutput.BaseStream;
        _errors = new ErrorTail(_process.StandardError.BaseStream);
    }

    /// <inheritdoc cref="IBotChannel.BatchLimit"/>
    public int BatchLimit { get; private set; } = 1;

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

    public long NumberGame() => _games++;

    /// <inheritdoc cref="IBotChannel.Exchange"/>
    public ReadOnlyMemory<byte> Exchange(ReadOnlyMemory<byte> batch, int decisions, CancellationToken stopping)
    {
        if (_saidTooMuch)
        {
            throw new BotException(ForfeitKind.Illegal, "it answered one batch with more than one line");
        }

        var began = Stopwatch.GetTimestamp();
        _timeLeft = _hasAnswered ? _bot.Timeout : _bot.Timeout + _bot.Startup;

        // A bot may begin to answer before it has read all, so writing must not hold up reading.
        var writing = WriteAsync(batch);
        var line = ReadLine(LongestAnswer + ((long)FurtherBytesPerDecision * decisions), stopping);
        if (_saidTooMuch || !line.Span.TrimStart(" \t\uFEFF"u8).StartsWith("{"u8))
        {
            return line; // It is rubbish, or rubbish follows, so it matters little whether the bot is reading.
        }

        Await(writing, stopping);
        _hasAnswered = true;
        Pace(decisions, Stopwatch.GetElapsedTime(began));
        return line;
    }

    /// <summary>Closes its input, which asks it to exit.</summary>
    public void Dismiss() => _input.Dispose();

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
            _output.Dispose();
            _process.StandardError.Dispose();
            _process.Dispose();
        }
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

    private async Task<int> ReadAsync(Memory<byte> buffer)
    {
        try
        {
            return await _output.ReadAsync(buffer).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException or OperationCanceledException)
        {
            return 0;
        }
    }

    private ReadOnlyMemory<byte> ReadLine(long longest, CancellationToken stopping)
    {
        _answer.ResetWrittenCount();
        while (_answer.WrittenCount <= longest)
        {
            var before = _answer.WrittenCount;
            var reading = ReadAsync(_answer.GetMemory(1 << 16));
            Await(reading, stopping);
            _answer.Advance(reading.Result > 0 ? reading.Result : throw Exited());
            if (_answer.WrittenSpan[before..].IndexOf((byte)'\n') is >= 0 and var end)
            {
                _saidTooMuch = _answer.WrittenSpan[(before + end)..].ContainsAnyExcept("\r\n"u8);
                return _answer.WrittenMemory[..(before + end)];
            }
        }

        throw new BotException(
            ForfeitKind.Illegal, FormattableString.Invariant($"its answer is longer than {longest:N0} bytes"));
    }

    private void Await(Task work, CancellationToken stopping)
    {
        var hadExited = false;
        while (!work.IsCompleted)
        {
            stopping.ThrowIfCancellationRequested();

            // A child of the bot may hold its output open, so the end of that is not waited for.
            if (hadExited)
            {
                throw Exited();
            }

            if (_timeLeft <= TimeSpan.Zero)
            {
                throw ExitCode is null ? Late() : Exited();
            }

            var began = Stopwatch.GetTimestamp();
            var isSlow = !work.Wait((int)Math.Ceiling(Min(Slice, _timeLeft).TotalMilliseconds), CancellationToken.None);
            _timeLeft -= Min(Slice, Stopwatch.GetElapsedTime(began));
            hadExited = isSlow && ExitCode is not null && !work.Wait(4 * Slice, CancellationToken.None);
        }

        static TimeSpan Min(TimeSpan one, TimeSpan other) => one < other ? one : other;
    }

    /// <summary>Aims the next batch at a third of the time-out.</summary>
    private void Pace(int decisions, TimeSpan took)
    {
        var fitting = Math.Ceiling(decisions * (_bot.Timeout / 3 / took));
        if (decisions > 0 && (decisions == BatchLimit || fitting < decisions))
        {
            BatchLimit = (int)Math.Clamp(fitting, 1, (double)BatchGrowth * decisions);
        }
    }

    private BotException Late()
    {
        var hint = _hasAnswered ? "" : ". A bot must end each answer with a newline, and flush it";
        var allowed = _hasAnswered ? _bot.Timeout : _bot.Timeout + _bot.Startup;
        return new BotException(
            ForfeitKind.Timeout,
            FormattableString.Invariant($"it did not answer within {allowed.TotalSeconds}s{hint}"));
    }

    private BotException Exited()
    {
        End(grace: Patience);
        return new BotException(
            ForfeitKind.Crash, ExitCode is { } code ? $"it exited with code {code}" : "it closed its standard output");
    }
}
