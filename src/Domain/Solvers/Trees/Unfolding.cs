namespace DistSim.Solvers.Trees;

/// <summary>Turns rules into a tree.</summary>
internal static class Unfolding
{
    /// <summary>Numbers each player's information sets from 1, in the order in which it meets them.</summary>
    public static GameTree Unfold(this ISituation start, string title, int seats)
    {
        var builder = new TreeBuilder(title, [.. Enumerable.Range(1, seats).Select(number => $"Player {number}")]);
        var known = Enumerable.Range(0, seats).Select(_ => new Dictionary<string, InformationSet>()).ToArray();
        var chanceSets = 0;
        var payoffs = new double[seats];
        var pending = new Stack<ISituation>([start]);
        while (pending.TryPop(out var situation))
        {
            if (situation.Mover == ISituation.Nobody)
            {
                for (var seat = 0; seat < seats; seat++)
                {
                    payoffs[seat] = situation.Payoff(seat);
                }

                builder.AddLeaf(payoffs);
                continue;
            }

            var set = situation.Mover == ISituation.Chance
                ? ChanceSet(situation, ++chanceSets)
                : PlayerSet(situation, known[situation.Mover]);
            builder.AddMove(set);
            for (var action = set.ActionCount - 1; action >= 0; action--)
            {
                pending.Push(situation.After(action));
            }
        }

        return builder.Build();
    }

    private static InformationSet ChanceSet(ISituation situation, int number) =>
        new(InformationSet.Chance, number, "", situation.Actions)
        {
            Odds = [.. Enumerable.Range(0, situation.Actions.Count).Select(situation.Odds)],
        };

    private static InformationSet PlayerSet(ISituation situation, Dictionary<string, InformationSet> known)
    {
        var label = situation.Knowledge;
        if (!known.TryGetValue(label, out var set))
        {
            // Strategies share this list, so they get a copy that they cannot change.
            set = known[label] = new InformationSet(situation.Mover, known.Count + 1, label, [.. situation.Actions]);
        }

        return set;
    }
}
