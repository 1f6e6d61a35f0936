using System.Runtime.InteropServices;

namespace DistSim.Solvers.Trees;

/// <summary>The way from the root to the current node of a depth-first walk, kept off the call stack.</summary>
internal sealed class TreePath(int players)
{
    private readonly List<Step> _steps = [];
    private readonly int[] _lastActions = [.. Enumerable.Repeat(InformationSet.NoAction, players)];

    /// <summary>The number of the current node's ancestors.</summary>
    public int Depth => _steps.Count;

    /// <summary>The action that led to the current node, counted within its parent's set.</summary>
    public int Branch => _steps[^1].Branch;

    /// <summary>The product of nature's probabilities so far.</summary>
    public double Chance { get; private set; } = 1;

    /// <summary>Each player's last action so far, or <see cref="InformationSet.NoAction"/>.</summary>
    public ReadOnlySpan<int> LastActions => _lastActions;

    /// <summary>Moves from a node of <paramref name="set"/> to its first child.</summary>
    public void Descend(InformationSet set)
    {
        var lastAction = set.Odds is null ? _lastActions[set.Player] : InformationSet.NoAction;
        _steps.Add(new Step(set, Chance, lastAction, Branch: 0));
        Take(_steps[^1]);
    }

    /// <summary>Moves from a leaf to the next node. After the last leaf, <see cref="Depth"/> is 0.</summary>
    public void Advance()
    {
        while (_steps.Count > 0)
        {
            ref var step = ref CollectionsMarshal.AsSpan(_steps)[^1];
            Chance = step.ChanceBefore;
            if (++step.Branch < step.Set.ActionCount)
            {
                Take(step);
                return;
            }

            if (step.Set.Odds is null)
            {
                _lastActions[step.Set.Player] = step.LastActionBefore;
            }

            _steps.RemoveAt(_steps.Count - 1);
        }
    }

    private void Take(in Step step)
    {
        if (step.Set.Odds is { } odds)
        {
            Chance *= odds[step.Branch];
        }
        else
        {
            _lastActions[step.Set.Player] = step.Set.FirstAction + step.Branch;
        }
    }

    private record struct Step(InformationSet Set, double ChanceBefore, int LastActionBefore, int Branch);
}
