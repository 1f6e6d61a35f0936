using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees.Learning;

/// <summary>
/// Estimates how the other seats play by expectation maximisation. Counting only the hands that were shown would be
/// biased, since a hand that folds is never shown. So each game is shared among the leaves that could lie behind it.
/// </summary>
internal static class RivalEstimate
{
    private const int MaxSteps = 500;
    private const double Settled = 1e-4;

    /// <param name="seen">What was seen, and how often.</param>
    /// <param name="prior">The guess where nothing was seen. It must give every action some probability.</param>
    /// <param name="priorWeight">How many visits to each information set that guess is worth.</param>
    public static Profile From(IReadOnlyList<(Sighting Sighting, long Count)> seen, Profile prior, double priorWeight)
    {
        var estimate = prior;
        for (var (step, change) = (0, 1.0); step < MaxSteps && change > Settled; step++)
        {
            var counts = ExpectedCounts(seen, estimate);
            for (var action = 0; action < counts.Length; action++)
            {
                counts[action] += priorWeight * prior.Probabilities[action];
            }

            var next = Profile.Proportional(prior.Tree, counts);
            change = next.Probabilities.Zip(estimate.Probabilities, (a, b) => Math.Abs(a - b)).Append(0).Max();
            estimate = next;
        }

        return estimate;
    }

    /// <summary>How often rivals took each action, if they play as estimated.</summary>
    private static double[] ExpectedCounts(IReadOnlyList<(Sighting Sighting, long Count)> seen, Profile estimate)
    {
        var plan = new double[estimate.Tree.ActionCount];
        estimate.Realise(plan);
        var counts = new double[plan.Length];
        foreach (var (sighting, count) in seen)
        {
            var (seat, outcomes) = sighting;
            var total = sighting.Likelihood(plan);
            foreach (var outcome in outcomes)
            {
                var games = total > 0 ? count * outcome.Likelihood(seat, plan) / total : 0;
                for (var rival = 0; rival < outcome.LastActions.Length; rival++)
                {
                    if (rival != seat && outcome.LastActions[rival] != InformationSet.NoAction)
                    {
                        counts[outcome.LastActions[rival]] += games;
                    }
                }
            }
        }

        foreach (var set in estimate.Tree.InformationSets.Reverse())
        {
            if (set.ParentAction != InformationSet.NoAction)
            {
                counts[set.ParentAction] += Distribution.Sum(set.In(counts));
            }
        }

        return counts;
    }
}
