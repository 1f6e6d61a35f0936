using DistSim.Core.Games;

namespace DistSim.Games.Repeated;

/// <summary>
/// What each seat earns from each outcome of one round. An outcome is one move for every seat, numbered like digits
/// with the first seat's move the most significant.
/// </summary>
internal sealed class PayoffTable
{
    public const double MaxPayoff = 1e12;

    // Totals are whole numbers of a tiny unit, so the order of the rounds cannot round a draw into a win. The largest
    // payoff takes this many bits, which leaves room in 128 for a sign and the longest game.
    private const int PayoffBits = 100;

    private readonly string[][] _moves;
    private readonly int[] _strides;
    private readonly double[] _payoffs;
    private readonly Int128[] _units;
    private readonly int _unitExponent;

    /// <param name="moves">The names of each seat's moves.</param>
    /// <param name="payoffs">By outcome, then by seat.</param>
    public PayoffTable(string[][] moves, double[] payoffs)
    {
        _moves = moves;
        _payoffs = payoffs;
        _strides = new int[Seats];
        var stride = Outcomes;
        for (var seat = 0; seat < Seats; seat++)
        {
            stride /= MoveCount(seat);
            _strides[seat] = stride;
        }

        var largest = payoffs.Max(Math.Abs);
        _unitExponent = largest == 0 ? 0 : Math.ILogB(largest) + 1 - PayoffBits;
        _units = Array.ConvertAll(payoffs, payoff => (Int128)Math.ScaleB(payoff, -_unitExponent));
    }

    public int Seats => _moves.Length;

    public int Outcomes => _payoffs.Length / Seats;

    public int MoveCount(int seat) => _moves[seat].Length;

    public IReadOnlyList<string> MoveNames(int seat) => _moves[seat];

    public bool HasMove(int seat, int move) => (uint)move < (uint)MoveCount(seat);

    /// <param name="moves">By seat.</param>
    public int Outcome(ReadOnlySpan<int> moves)
    {
        var outcome = 0;
        for (var seat = 0; seat < _strides.Length; seat++)
        {
            outcome += moves[seat] * _strides[seat];
        }

        return outcome;
    }

    public int MoveIn(int outcome, int seat) => outcome / _strides[seat] % MoveCount(seat);

    /// <summary>The outcome in which one seat makes another move, and the rest keep theirs.</summary>
    public int WithMove(int outcome, int seat, int move) => outcome + ((move - MoveIn(outcome, seat)) * _strides[seat]);

    public double Payoff(int outcome, int seat) => _payoffs[(outcome * Seats) + seat];

    /// <summary>An outcome's payoffs by seat, in units that add without rounding.</summary>
    public ReadOnlySpan<Int128> Units(int outcome) => _units.AsSpan(outcome * Seats, Seats);

    public double FromUnits(Int128 units) => Math.ScaleB((double)units, _unitExponent);

    /// <summary>
    /// What a round that a forfeit left unplayed is worth to a seat. A forfeiter gets its worst payoff, and any other
    /// seat its best among the outcomes that are worst for a forfeiter.
    /// </summary>
    public Int128 UnitsAfterForfeit(SeatSet forfeited, int seat)
    {
        if (forfeited.Contains(seat))
        {
            return WorstOutcomes(seat).Min(outcome => Units(outcome)[seat]);
        }

        return Enumerable.Range(0, Seats)
            .Where(forfeited.Contains)
            .SelectMany(WorstOutcomes)
            .Max(outcome => Units(outcome)[seat]);
    }

    private IEnumerable<int> WorstOutcomes(int seat)
    {
        var outcomes = Enumerable.Range(0, Outcomes);
        var worst = outcomes.Min(outcome => Payoff(outcome, seat));
        return outcomes.Where(outcome => Payoff(outcome, seat) == worst);
    }
}
