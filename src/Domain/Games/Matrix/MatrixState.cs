using DistSim.Core.Games;
using DistSim.Games.Repeated;

namespace DistSim.Games.Matrix;

internal sealed class MatrixState(PayoffTable table, int rounds, ICollection<Happening>? story)
    : RepeatedState(table, rounds, story), IGameState<MatrixView, int>
{
    private int _lastOutcome;

    public MatrixView View(int seat) => new(Table, seat, Round, _lastOutcome);

    public bool IsLegal(int seat, int move) => Table.HasMove(seat, move);

    public void Apply(ReadOnlySpan<int> moves)
    {
        _lastOutcome = Table.Outcome(moves);
        EndRound(_lastOutcome);
    }
}
