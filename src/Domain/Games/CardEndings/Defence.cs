using DistSim.Solvers.Search;

namespace DistSim.Games.CardEndings;

internal enum DefenceStyle
{
    /// <summary>Each legal card equally often.</summary>
    Random,

    Lowest,

    Highest,

    /// <summary>The lowest card that takes the trick over from declarer's side, or else the lowest card.</summary>
    Thrifty,
}

/// <summary>A model of the defenders that is a rule, so it is asked as an oracle and never written out.</summary>
internal sealed class Defence(Deal deal, DefenceStyle style) : IOpponentModel<CardPlay>
{
    private static readonly Rational[] OneIn = [0, .. Enumerable.Range(1, 13).Select(count => Rational.Of(1, count))];

    public Rational Probability(in CardPlay node, int type, int move)
    {
        var playable = Cards.Playable(deal.Hand(node.Seat, type) & node.Left, node.Trick.SuitLed);
        var chosen = style switch
        {
            DefenceStyle.Random => playable,
            DefenceStyle.Lowest => Extreme(playable, direction: -1),
            DefenceStyle.Highest => Extreme(playable, direction: 1),
            _ => Extreme(Overtaking(playable, node.Trick) is not 0 and var winners ? winners : playable, direction: -1),
        };
        return (chosen & Cards.Only(Cards.At(node.Moves, move))) == 0 ? 0 : OneIn[Cards.Count(chosen)];
    }

    /// <summary>The highest or lowest rank; of equal ranks, the lowest suit.</summary>
    private static ulong Extreme(ulong cards, int direction)
    {
        var best = Cards.Lowest(cards);
        for (var rest = cards; rest != 0; rest &= rest - 1)
        {
            var card = Cards.Lowest(rest);
            best = direction * (Cards.RankOf(card) - Cards.RankOf(best)) > 0 ? card : best;
        }

        return Cards.Only(best);
    }

    private ulong Overtaking(ulong cards, Trick trick)
    {
        var winners = 0UL;
        for (var rest = trick.Winner.IsDeclarers() ? cards : 0; rest != 0; rest &= rest - 1)
        {
            winners |= trick.IsWonBy(Cards.Lowest(rest), deal.Trumps) ? Cards.Only(Cards.Lowest(rest)) : 0;
        }

        return winners;
    }
}
