using DistSim.Core.Games;
using DistSim.Games.Trees;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Kuhn;

/// <summary>
/// Kuhn poker (Kuhn, 1950), with one card more than there are seats. Everyone antes 1 and may bet 1 in turn. After a
/// bet, each other seat calls or folds once. The highest card that is still in takes the pot.
/// </summary>
/// <param name="Deck">The ranks, lowest first.</param>
/// <param name="Cards">The cards dealt so far, by seat.</param>
/// <param name="History">A 'p' for each check or fold, and a 'b' for each bet or call.</param>
internal sealed record KuhnPoker(string Deck, string Cards = "", string History = "") : ISituation
{
    private const char Pass = 'p';
    private const char Bet = 'b';

    public int Mover =>
        Cards.Length < Seats ? ISituation.Chance
        : History.Length == Seats + Math.Max(0, History.IndexOf(Bet)) ? ISituation.Nobody
        : History.Length % Seats;

    public string Knowledge => $"{Cards[Mover]} {History}".TrimEnd();

    public IReadOnlyList<string> Actions =>
        Mover == ISituation.Chance ? [.. Deck.Except(Cards).Select(card => card.ToString())]
        : HasBet ? ["fold", "call"]
        : ["check", "bet"];

    private int Seats => Deck.Length - 1;

    private bool HasBet => History.Contains(Bet);

    private IEnumerable<int> Contenders => Enumerable.Range(0, Seats).Where(seat => !HasBet || Stake(seat) > 1);

    public static TreeGame Create(int seats) => new("Kuhn poker", seats, new KuhnPoker("89TJQK"[^(seats + 1)..]));

    public ISituation After(int action) => Mover == ISituation.Chance
        ? this with { Cards = Cards + Actions[action] }
        : this with { History = History + (action == 0 ? Pass : Bet) };

    public IEnumerable<Happening> Tell(int action)
    {
        var name = Actions[action];
        if (Mover == ISituation.Chance)
        {
            return [new HandDealt(Cards.Length, name)];
        }

        var next = (KuhnPoker)After(action);
        var shown = next.Mover == ISituation.Nobody && next.Contenders.Count() > 1 ? next.Contenders : [];
        return
        [
            new ActionTaken(SeatSet.Everyone, Mover, name) { Phrase = $"{name}s" },
            .. shown.Select(seat => new HandShown(seat, Cards[seat].ToString())),
        ];
    }

    public double Payoff(int seat)
    {
        var winner = Contenders.MaxBy(contender => Deck.IndexOf(Cards[contender]));
        var pot = Seats + History.Count(move => move == Bet);
        return (seat == winner ? pot : 0) - Stake(seat);
    }

    private int Stake(int seat) => 1 + History.Where((move, turn) => move == Bet && turn % Seats == seat).Count();
}
