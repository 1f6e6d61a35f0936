using DistSim.Core.Games;
using DistSim.Games.Repeated;

namespace DistSim.Games.Dilemma;

internal sealed class DilemmaState(
    PayoffTable table, int rounds, double noise, IChance chance, ICollection<Happening>? story)
    : RepeatedState(table, rounds, story), IGameState<DilemmaView, Move>
{
    private Move _first;
    private Move _second;

    public DilemmaView View(int seat) => seat == 0 ? new(Round, _first, _second) : new(Round, _second, _first);

    public bool IsLegal(int seat, Move move) => move <= Move.Defect;

    public void Apply(ReadOnlySpan<Move> moves)
    {
        _first = AsPlayed(moves[0]);
        _second = AsPlayed(moves[1]);
        EndRound((2 * (int)_first) + (int)_second);
    }

    // A game without noise draws nothing, which halves its tape.
    private Move AsPlayed(Move chosen) => noise > 0 && chance.Happens(noise) ? chosen.Opposite() : chosen;
}
