using DistSim.Core.Games;
using DistSim.Games.Trees;
using DistSim.Solvers.Trees;

namespace DistSim.Games.LiarsDice;

/// <summary>
/// Liar's dice for two seats with one hidden die each. They take turns to bid that at least so many dice show a face,
/// each bid above the last, until one calls the other a liar. The highest face is wild, and whoever was right wins 1.
/// </summary>
/// <param name="Sides">The faces of a die.</param>
/// <param name="Dice">The faces rolled so far, by seat, counted from 1.</param>
internal sealed record DiceBidding(int Sides, IReadOnlyList<int> Dice) : ISituation
{
    private const int Seats = 2;
    private const int NoBid = -1;
    private const string Liar = "liar";

    public int Mover => Dice.Count < Seats ? ISituation.Chance : IsCalled ? ISituation.Nobody : Turn;

    public string Knowledge => $"{Dice[Turn]}{History}";

    public IReadOnlyList<string> Actions => Mover == ISituation.Chance
        ? [.. Enumerable.Range(1, Sides).Select(face => $"{face}")]
        : [.. Enumerable.Range(Bid + 1, HigherBids).Select(Name), .. Bid == NoBid ? [] : new[] { Liar }];

    /// <summary>The standing bid's rank, by quantity and then by face.</summary>
    private int Bid { get; init; } = NoBid;

    private string History { get; init; } = "";

    /// <summary>The seat to move or, at the end, the one that called.</summary>
    private int Turn { get; init; }

    private bool IsCalled { get; init; }

    private int HigherBids => (Seats * Sides) - 1 - Bid;

    public static TreeGame Create(int sides) => new("Liar's dice", Seats, new DiceBidding(sides, []));

    public ISituation After(int action)
    {
        var bid = Bid + 1 + action;
        return Mover == ISituation.Chance ? this with { Dice = [.. Dice, action + 1] }
            : action == HigherBids ? this with { IsCalled = true }
            : this with { Bid = bid, History = $"{History} {Name(bid)}", Turn = 1 - Turn };
    }

    public IEnumerable<Happening> Tell(int action)
    {
        var name = Actions[action];
        if (Mover == ISituation.Chance)
        {
            return [new HandDealt(Dice.Count, name)];
        }

        var move = new ActionTaken(SeatSet.Everyone, Turn, name);
        return name == Liar
            ? [move with { Phrase = "calls liar" }, .. Dice.Select((face, seat) => new HandShown(seat, $"{face}"))]
            : [move with { Phrase = $"bids {name}" }];
    }

    public double Payoff(int seat)
    {
        var bidHolds = Dice.Count(face => face == Face(Bid) || face == Sides) >= Quantity(Bid);
        var winner = bidHolds ? 1 - Turn : Turn;
        return seat == winner ? 1 : -1;
    }

    private int Quantity(int bid) => (bid / Sides) + 1;

    private int Face(int bid) => (bid % Sides) + 1;

    private string Name(int bid) => $"{Quantity(bid)}x{Face(bid)}";
}
