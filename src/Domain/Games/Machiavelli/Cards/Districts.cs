namespace DistSim.Games.Machiavelli.Cards;

/// <summary>District cards in no order, such as a hand or a city. Four bits count the copies of each kind.</summary>
public readonly record struct Districts
{
    private const int BitsPerKind = 4;
    private const int MostCopies = 15;

    private static readonly UInt128[] ColourMasks = Array.ConvertAll(Enum.GetValues<Colour>(), MaskOf);

    internal Districts(UInt128 counts) => Counts = counts;

    public bool IsEmpty => Counts == 0;

    public int Count => SumOfCounts((ulong)Counts) + SumOfCounts((ulong)(Counts >> 64));

    /// <summary>The sum of the cards' costs.</summary>
    public int Value
    {
        get
        {
            var value = 0;
            foreach (var district in this)
            {
                value += district.Cost();
            }

            return value;
        }
    }

    public bool HasEveryColour
    {
        get
        {
            foreach (var mask in ColourMasks)
            {
                if ((Counts & mask) == 0)
                {
                    return false;
                }
            }

            return true;
        }
    }

    internal UInt128 Counts { get; }

    public static Districts operator +(Districts left, Districts right) => new(left.Counts + right.Counts);

    /// <summary>Takes away cards, all of which must be there.</summary>
    public static Districts operator -(Districts left, Districts right) => new(left.Counts - right.Counts);

    public static Districts Of(params ReadOnlySpan<District> districts)
    {
        var cards = default(Districts);
        foreach (var district in districts)
        {
            cards = cards.With(district);
        }

        return cards;
    }

    public int CountOf(District district) =>
        district <= District.University ? (int)(Counts >> Shift(district)) & MostCopies : 0;

    public int CountOf(Colour colour) => new Districts(Counts & ColourMasks[(int)colour]).Count;

    public bool Contains(District district) => CountOf(district) > 0;

    public bool ContainsAll(Districts cards)
    {
        var left = this;
        foreach (var district in cards)
        {
            if (!left.Contains(district))
            {
                return false;
            }

            left = left.Without(district);
        }

        return true;
    }

    public Districts With(District district) => new(Counts + (UInt128.One << Shift(district)));

    /// <summary>Takes away one card, which must be there.</summary>
    public Districts Without(District district) => new(Counts - (UInt128.One << Shift(district)));

    public District[] ToArray()
    {
        var cards = new District[Count];
        var next = 0;
        foreach (var district in this)
        {
            cards[next++] = district;
        }

        return cards;
    }

    public override string ToString() => string.Join(", ", ToArray());

    public Enumerator GetEnumerator() => new(this);

    private static int Shift(District district) => BitsPerKind * (int)district;

    private static UInt128 MaskOf(Colour colour) => Enum.GetValues<District>()
        .Where(district => district.Colour() == colour)
        .Aggregate(UInt128.Zero, (mask, district) => mask | ((UInt128)MostCopies << Shift(district)));

    /// <summary>Adds neighbouring counts into bytes, and gathers the bytes in the top one by multiplying.</summary>
    private static int SumOfCounts(ulong counts)
    {
        const ulong lowHalves = 0x0F0F_0F0F_0F0F_0F0F;
        var pairs = (counts & lowHalves) + ((counts >> BitsPerKind) & lowHalves);
        return (int)((pairs * 0x0101_0101_0101_0101) >> 56);
    }

    /// <summary>Yields each card, in the order of <see cref="District"/>.</summary>
    public struct Enumerator(Districts cards)
    {
        private Districts _remaining = cards;

        public District Current { get; private set; }

        public bool MoveNext()
        {
            if (_remaining.IsEmpty)
            {
                return false;
            }

            Current = (District)((int)UInt128.TrailingZeroCount(_remaining.Counts) / BitsPerKind);
            _remaining = _remaining.Without(Current);
            return true;
        }
    }
}
