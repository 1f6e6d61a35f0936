namespace DistSim.Solvers.Trees;

/// <summary>Every player's exact best response to the others' parts of a profile, in time linear in the tree.</summary>
internal sealed class BestResponse
{
    private readonly Profile _profile;

    /// <summary>By action: its counterfactual value if its player goes on to play best.</summary>
    private readonly double[] _actionValues;

    private readonly double[] _values;

    /// <exception cref="Core.Input.InputException">The game has imperfect recall.</exception>
    public BestResponse(Profile profile)
    {
        var tree = profile.Tree;
        tree.RequirePerfectRecall("a best response");
        _profile = profile;
        _actionValues = new double[tree.ActionCount];
        _values = new double[tree.Players.Count];
        var plan = new double[tree.ActionCount];
        profile.Realise(plan);
        tree.VisitLeaves((leaf, chance, lastActions) =>
        {
            for (var player = 0; player < lastActions.Length; player++)
            {
                var value = chance * tree.Payoff(leaf, player);
                for (var other = 0; other < lastActions.Length; other++)
                {
                    value *= other == player || lastActions[other] == InformationSet.NoAction
                        ? 1
                        : plan[lastActions[other]];
                }

                ValueAfter(player, lastActions[player]) += value;
            }
        });
        for (var index = tree.InformationSets.Count - 1; index >= 0; index--)
        {
            var set = tree.InformationSets[index];
            ValueAfter(set.Player, set.ParentAction) += _actionValues[set.FirstAction + BestAction(set)];
        }
    }

    /// <summary>What each player gets if it alone switches to its best response.</summary>
    public IReadOnlyList<double> Values => _values;

    /// <summary>
    /// The profile with one player's part replaced by its best response. Ties go to the first action.
    /// </summary>
    public Profile PlayedBy(int player)
    {
        var response = _profile.Copy();
        foreach (var set in response.Tree.InformationSets.Where(set => set.Player == player))
        {
            response[set].Clear();
            response[set][BestAction(set)] = 1;
        }

        return response;
    }

    private ref double ValueAfter(int player, int action) =>
        ref action == InformationSet.NoAction ? ref _values[player] : ref _actionValues[action];

    private int BestAction(InformationSet set)
    {
        var values = set.In(_actionValues);
        var best = 0;
        for (var action = 1; action < values.Length; action++)
        {
            best = values[action] > values[best] ? action : best;
        }

        return best;
    }
}
