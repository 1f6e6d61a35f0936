using DistSim.Core.Play;

namespace DistSim.Core.Games;

/// <summary>Reads back what a <see cref="TapeWriter"/> packed.</summary>
public sealed class TapeReader
{
    private readonly byte[] _bytes;
    private int _next;
    private ulong _pending;
    private int _pendingBits;

    internal TapeReader(byte[] bytes) => _bytes = bytes;

    /// <summary>Whether only padding is left.</summary>
    internal bool IsAtEnd => _next == _bytes.Length && _pending == 0;

    public uint Read(int bits)
    {
        while (_pendingBits < bits)
        {
            if (_next == _bytes.Length)
            {
                throw new ReplayException("its moves end before the game does");
            }

            _pending |= (ulong)_bytes[_next++] << _pendingBits;
            _pendingBits += 8;
        }

        var value = (uint)(_pending & ((1UL << bits) - 1));
        _pending >>= bits;
        _pendingBits -= bits;
        return value;
    }
}
