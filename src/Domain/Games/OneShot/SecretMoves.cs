using DistSim.Core.Games;
using DistSim.Games.Trees;
using DistSim.Solvers.Trees;

namespace DistSim.Games.OneShot;

/// <summary>A simultaneous game as a tree: two seats choose in turn and in secret, and then both show.</summary>
/// <param name="Actions">What either seat may choose.</param>
/// <param name="Payoffs">By the first seat's move and then the second's.</param>
/// <param name="Moves">The choices so far, by seat.</param>
internal sealed record SecretMoves(
    IReadOnlyList<string> Actions, (double First, double Second)[][] Payoffs, IReadOnlyList<int> Moves) : ISituation
{
    private const int Seats = 2;

    public int Mover => Moves.Count < Seats ? Moves.Count : ISituation.Nobody;

    public string Knowledge => "";

    public static TreeGame Create(string title, IReadOnlyList<string> actions, (double, double)[][] payoffs) =>
        new(title, Seats, new SecretMoves(actions, payoffs, []));

    public ISituation After(int action) => this with { Moves = [.. Moves, action] };

    public IEnumerable<Happening> Tell(int action)
    {
        yield return new ActionTaken(SeatSet.Only(Mover), Mover, Actions[action]);
        if (Moves is [var first])
        {
            yield return new HandShown(0, Actions[first]);
            yield return new HandShown(1, Actions[action]);
        }
    }

    public double Payoff(int seat)
    {
        var (first, second) = Payoffs[Moves[0]][Moves[1]];
        return seat == 0 ? first : second;
    }
}
