using System.Text;

namespace DistSim.Outside;

/// <summary>Drains a bot's standard error, so that the bot never blocks on it, and keeps the end.</summary>
internal sealed class ErrorTail
{
    public const int KeptBytes = 2000;

    private readonly Lock _lock = new();
    private byte[] _kept = [];
    private bool _isCut;

    public ErrorTail(Stream errors) => Drained = DrainAsync(errors);

    /// <summary>Completes when every process that could write more has ended.</summary>
    public Task Drained { get; }

    public override string ToString()
    {
        lock (_lock)
        {
            return (_isCut ? "…" : "") + Encoding.UTF8.GetString(_kept).ReplaceLineEndings("\n").TrimEnd();
        }
    }

    private async Task DrainAsync(Stream errors)
    {
        var buffer = new byte[1 << 16];
        try
        {
            while (await errors.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var read)
            {
                Keep(buffer.AsSpan(0, read));
                await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // The process has been disposed of.
        }
    }

    private void Keep(ReadOnlySpan<byte> more)
    {
        lock (_lock)
        {
            _isCut |= _kept.Length + more.Length > KeptBytes;
            more = more[Math.Max(0, more.Length - KeptBytes)..];
            _kept = [.. _kept.AsSpan(Math.Max(0, _kept.Length + more.Length - KeptBytes)), .. more];
        }
    }
}
