using DistSim.Core.Games;
using DistSim.Games.Repeated;

namespace DistSim.Games.RoShamBo;

internal sealed class RoShamBoState(PayoffTable table, int rounds, ICollection<Happening>? story)
    : RepeatedState(table, rounds, story), IGameState<RoShamBoView, Hand>
{
    private Hand _first;
    private Hand _second;

    public RoShamBoView View(int seat) => seat == 0 ? new(Round, _first, _second) : new(Round, _second, _first);

    public bool IsLegal(int seat, Hand move) => move <= Hand.Scissors;

    public void Apply(ReadOnlySpan<Hand> moves)
    {
        _first = moves[0];
        _second = moves[1];
        EndRound((Hands.Count * (int)_first) + (int)_second);
    }
}
