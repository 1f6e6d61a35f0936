using System.Runtime.CompilerServices;
using DistSim.Core.Randomness;

namespace DistSim.Games.RoShamBo.Strategies;

/// <summary>
/// Don Beal's entry in the first International RoShamBo Programming Competition (1999). Four advisers count the
/// opponent's next hand after the last round's two hands, its hand, ours, and anything. A fifth counts our own next
/// hand, and counters an opponent who exploits that. It follows the one that has done best in the present situation.
/// </summary>
internal sealed class SimpleModeler : IRoShamBoStrategy
{
    private const int RoundsBeforeFading = 50;
    private const double Fade = 0.98;
    private const double LargestWeight = 1e100;

    // An adviser's situation is a hand of ours and a hand of theirs, either of which may be "any".
    private const int Any = Hands.Count;
    private const int Choices = Hands.Count + 1;

    private readonly Adviser[] _onThem = new Adviser[Choices * Choices];
    private readonly Adviser[] _onUs = new Adviser[Choices * Choices];
    private RoShamBoView _previous;
    private double _weight = 1;

    public Hand Choose(in RoShamBoView view, ref Rng rng)
    {
        var previous = _previous;
        _previous = view;
        if (view.Round < 2)
        {
            return view.IsFirstRound ? Hands.Random(ref rng) : view.TheirLast.Counter();
        }

        Learn((int)previous.MyLast, (int)previous.TheirLast, view);
        if (view.Round > RoundsBeforeFading)
        {
            FadeThePast();
        }

        return BestAdvice((int)view.MyLast, (int)view.TheirLast) ?? Hands.Random(ref rng);
    }

    private static int Situation(int mine, int theirs) => (mine * Choices) + theirs;

    private static InlineArray4<int> SituationsAfter(int mine, int theirs)
    {
        var situations = default(InlineArray4<int>);
        situations[0] = Situation(mine, theirs);
        situations[1] = Situation(Any, theirs);
        situations[2] = Situation(mine, Any);
        situations[3] = Situation(Any, Any);
        return situations;
    }

    private void Learn(int mine, int theirs, in RoShamBoView next)
    {
        foreach (var situation in SituationsAfter(mine, theirs))
        {
            ref var adviser = ref _onThem[situation];
            adviser.Learn(next.TheirLast, adviser.BestReply.PayoffAgainst(next.TheirLast), _weight);
        }

        ref var onUs = ref _onUs[Situation(mine, theirs)];
        onUs.Learn(next.MyLast, onUs.BestReply.Counter().PayoffAgainst(next.TheirLast), _weight);
    }

    /// <summary>Null unless some adviser has been winning.</summary>
    private Hand? BestAdvice(int mine, int theirs)
    {
        Hand? advice = null;
        var bestPayoff = 0.0;
        foreach (var situation in SituationsAfter(mine, theirs))
        {
            var payoff = _onThem[situation].MeanPayoff;
            if (payoff > bestPayoff)
            {
                bestPayoff = payoff;
                advice = _onThem[situation].BestReply;
            }
        }

        ref var onUs = ref _onUs[Situation(mine, theirs)];
        return onUs.MeanPayoff > bestPayoff ? onUs.BestReply.Counter() : advice;
    }

    // Only ratios decide, so giving later rounds more weight is the same as fading every count, and far cheaper.
    private void FadeThePast()
    {
        _weight /= Fade;
        if (_weight > LargestWeight)
        {
            for (var situation = 0; situation < _onThem.Length; situation++)
            {
                _onThem[situation].Scale(1 / _weight);
                _onUs[situation].Scale(1 / _weight);
            }

            _weight = 1;
        }
    }
}
