using System.Numerics;

namespace DistSim.Core.Games;

/// <summary>Some of a game's seats, which are numbered from 0.</summary>
public readonly record struct SeatSet(uint Bits)
{
    public const int MaxSeats = 32;

    public static SeatSet None => default;

    public static SeatSet Everyone => new(uint.MaxValue);

    public bool IsEmpty => Bits == 0;

    public int Count => BitOperations.PopCount(Bits);

    public static SeatSet Only(int seat) => new(1u << seat);

    /// <summary>Every seat of a game that has <paramref name="seats"/> of them.</summary>
    public static SeatSet All(int seats) => new((uint)((1UL << seats) - 1));

    public bool Contains(int seat) => ((Bits >> seat) & 1) != 0;

    public SeatSet With(int seat) => new(Bits | (1u << seat));

    public Enumerator GetEnumerator() => new(Bits);

    /// <summary>Yields the seats in rising order.</summary>
    public struct Enumerator(uint bits)
    {
        private uint _remaining = bits;

        public int Current { get; private set; }

        public bool MoveNext()
        {
            if (_remaining == 0)
            {
                return false;
            }

            Current = BitOperations.TrailingZeroCount(_remaining);
            _remaining &= _remaining - 1;
            return true;
        }
    }
}
