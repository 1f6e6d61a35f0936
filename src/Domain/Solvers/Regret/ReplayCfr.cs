using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Regret;

/// <summary>
/// CFR+ whose counterfactual values come from played games. It reads the tree's information sets, and never its nodes,
/// odds or payoffs. Each pass replays every game so far, so a game is used many times instead of once.
/// </summary>
internal sealed class ReplayCfr(GameTree tree)
{
    private readonly double[] _regrets = new double[tree.ActionCount];
    private readonly double[] _planTotals = new double[tree.ActionCount];
    private long _passes;

    public PlayedHistories Games { get; } = new(tree);

    public Profile Average() => Profile.Proportional(tree, [.. _planTotals]);

    public void Replay(int passes)
    {
        var endings = Games.Weigh();
        var current = Profile.Proportional(tree, [.. _regrets]);
        var plan = new double[tree.ActionCount];
        var reaches = new double[tree.ActionCount];
        var values = new double[tree.ActionCount];
        var deepestFirst = tree.InformationSets.Reverse().ToLookup(set => set.Player);
        current.Realise(plan);
        for (var pass = 0; pass < passes; pass++)
        {
            Array.Clear(reaches);
            Array.Clear(values);
            for (var player = 0; player < tree.Players.Count; player++)
            {
                Estimate(endings, player, plan, reaches, values);
                foreach (var set in deepestFirst[player])
                {
                    Update(set, current[set], reaches, values);
                }

                current.Realise(plan);
            }

            // Early passes saw few games, so they fade faster than in plain CFR+.
            var weight = (double)++_passes * _passes;
            for (var action = 0; action < plan.Length; action++)
            {
                _planTotals[action] += weight * plan[action];
            }
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_passes);
        writer.WriteAll(_regrets);
        writer.WriteAll(_planTotals);
        Games.Save(writer);
    }

    public void Load(BinaryReader reader)
    {
        _passes = reader.ReadInt64();
        reader.ReadInto(_regrets);
        reader.ReadInto(_planTotals);
        Games.Load(reader);
    }

    /// <summary>
    /// Adds to each of a player's actions the probability that chance and the others lead to the endings right after
    /// it, and their counterfactual value.
    /// </summary>
    private static void Estimate(List<Ending> endings, int player, double[] plan, double[] reaches, double[] values)
    {
        foreach (var (actions, weights, payoffs) in endings)
        {
            if (actions[player] == InformationSet.NoAction)
            {
                continue;
            }

            var reach = weights[player];
            for (var other = 0; other < actions.Length; other++)
            {
                reach *= other == player || actions[other] == InformationSet.NoAction ? 1 : plan[actions[other]];
            }

            reaches[actions[player]] += reach;
            values[actions[player]] += reach * payoffs[player];
        }
    }

    private void Update(InformationSet set, Span<double> strategy, double[] reaches, double[] values)
    {
        var reach = Normalise(set.In(reaches), set.In(values));
        var value = Distribution.Expectation(strategy, set.In(values));
        for (var action = set.FirstAction; action < set.FirstAction + set.ActionCount; action++)
        {
            _regrets[action] = Math.Max(0, _regrets[action] + values[action] - value);
        }

        Distribution.Proportional(set.In(_regrets), strategy);
        if (set.ParentAction != InformationSet.NoAction)
        {
            reaches[set.ParentAction] += reach;
            values[set.ParentAction] += value;
        }
    }

    /// <summary>
    /// The true reach is the same for all of a set's actions, and falls short only where a move has not been tried
    /// yet. Rescaling the values to one reach keeps such a gap from counting as a payoff of 0.
    /// </summary>
    private static double Normalise(ReadOnlySpan<double> reaches, Span<double> values)
    {
        var reach = Distribution.Sum(reaches) / reaches.Length;
        var mean = Distribution.Sum(values) / values.Length;
        for (var action = 0; action < values.Length; action++)
        {
            values[action] = reaches[action] > 0 ? values[action] / reaches[action] * reach : mean;
        }

        return reach;
    }
}
