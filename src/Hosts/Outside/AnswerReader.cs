using System.Buffers;

namespace DistSim.Outside;

/// <summary>Gathers what a bot writes to its standard output, and cuts it into lines.</summary>
internal sealed class AnswerReader(Stream output)
{
    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly byte[] _chunk = new byte[1 << 16];
    private Task<int>? _reading;
    private int _taken;
    private int _searched;

    /// <summary>The bytes that it holds and has not given out.</summary>
    public ReadOnlySpan<byte> Pending => _bytes.WrittenSpan[_taken..];

    /// <summary>Completes when there is something to <see cref="Collect"/>, or the output has ended.</summary>
    public Task Arrival => _reading ??= ReadAsync();

    /// <summary>Takes in what has arrived. It returns the number of bytes, which is 0 at the end.</summary>
    public int Collect()
    {
        var count = _reading!.Result;
        _reading = count > 0 ? null : _reading;
        _bytes.Write(_chunk.AsSpan(0, count));
        return count;
    }

    /// <summary>Drops what has been written so far, or a pipe's worth of it. It does not wait for more.</summary>
    public async Task SkipAsync()
    {
        if (Pipes.Unread(output) > 0)
        {
            await Arrival.ConfigureAwait(false);
            Collect();
            Clear();
        }
    }

    /// <summary>The next whole line, which is valid until more is collected.</summary>
    public ReadOnlyMemory<byte>? TakeLine()
    {
        var length = _bytes.WrittenSpan[_searched..].IndexOf((byte)'\n');
        if (length < 0)
        {
            _searched = _bytes.WrittenCount;
            return null;
        }

        var line = _bytes.WrittenMemory[_taken..(_searched + length)];
        _taken = _searched += length + 1;
        return line;
    }

    /// <summary>Forgets all that it holds.</summary>
    public void Clear()
    {
        _bytes.ResetWrittenCount();
        (_taken, _searched) = (0, 0);
    }

    private async Task<int> ReadAsync()
    {
        try
        {
            return await output.ReadAsync(_chunk).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException or OperationCanceledException)
        {
            return 0;
        }
    }
}
