using DistSim.Core.Games;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees;

/// <summary>
/// Asks the rules about each move only once, since learners have every game told to them. Threads that race here
/// merely work the same answer out twice.
/// </summary>
internal sealed class RememberedSituation(ISituation rules) : ISituation
{
    private Step?[]? _steps;

    public int Mover => rules.Mover;

    public string Knowledge => rules.Knowledge;

    public IReadOnlyList<string> Actions => rules.Actions;

    public double Odds(int action) => rules.Odds(action);

    public ISituation After(int action) => Take(action).Next;

    public IEnumerable<Happening> Tell(int action) => Take(action).Happenings;

    public double Payoff(int seat) => rules.Payoff(seat);

    private Step Take(int action) => (_steps ??= new Step?[Actions.Count])[action] ??=
        new Step(new RememberedSituation(rules.After(action)), [.. rules.Tell(action)]);

    private sealed record Step(ISituation Next, Happening[] Happenings);
}
