namespace DistSim.Games.Machiavelli.Cards;

/// <summary>District cards in no order, such as a hand or a city. Four bits count the copies of each kind.</summary>
public readonly record struct Districts
{
    private const int BitsPerKind = 4;
    private const int MostCopies = 15;

    private static readonly UInt128[] ColourMasks =
        Array.ConvertAll(Enum.GetValues<Colour>(), colour => MaskOf(district => district.Colour() == colour));

    private static readonly UInt128 CostOnes = MaskOf(district => (district.Cost() & 1) != 0);
    private static readonly UInt128 CostTwos = MaskOf(district => (district.Cost() & 2) != 0);
    private static readonly UInt128 CostFours = MaskOf(district => (district.Cost() & 4) != 0);

    internal Districts(UInt128 counts) => Counts = counts;

    public bool IsEmpty => Counts == 0;

    public int Count => SumOfCounts((ulong)Counts) + SumOfCounts((ulong)(Counts >> 64));

    /// <summary>The sum of the cards' costs, counted one binary digit of the cost at a time.</summary>
    public int Value => CountIn(CostOnes) + (2 * CountIn(CostTwos)) + (4 * CountIn(CostFours));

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

    public int CountOf(Colour colour) => CountIn(ColourMasks[(int)colour]);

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

    private static UInt128 MaskOf(Func<District, bool> includes) => Enum.GetValues<District>()
        .Where(includes)
        .Aggregate(UInt128.Zero, (mask, district) => mask | ((UInt128)MostCopies << Shift(district)));

    /// <summary>Adds neighbouring counts into bytes, and gathers the bytes in the top one by multiplying.</summary>
    private static int SumOfCounts(ulong counts)
    {
        const ulong lowHalves = 0x0F0F_0F0F_0F0F_0F0F;
        var pairs = (counts & lowHalves) + ((counts >> BitsPerKind) & lowHalves);
        return (int)((pairs * 0x0101_0101_0101_0101) >> 56);
    }

    private int CountIn(UInt128 mask) => new Districts(Counts & mask).Count;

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
