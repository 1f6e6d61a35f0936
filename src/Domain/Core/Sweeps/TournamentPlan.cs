using DistSim.Core.Learning;
using DistSim.Core.Randomness;

namespace DistSim.Core.Sweeps;

/// <summary>One point of a sweep's grid: everything that will be played there, and in which order.</summary>
internal sealed record TournamentPlan
{
    public required int Index { get; init; }

    public required long Seed { get; init; }

    /// <summary>Its grid values as JSON. Fresh deals are drawn from this, so they survive a longer grid.</summary>
    public required string Point { get; init; }

    public required IReadOnlyDictionary<string, PlayerSpec> Players { get; init; }

    public required IReadOnlyList<LearnerSpec> Learners { get; init; }

    public required IReadOnlyList<Stage> Stages { get; init; }

    /// <summary>The number of its first game in the sweep.</summary>
    public long FirstGame { get; init; }

    public int Generations => Stages.Sum(stage => stage.Generations);

    public long Games => Stages.Sum(stage => stage.Generations * stage.Order.Games);

    /// <summary>Plans a generation, as the sweep's file asks for it.</summary>
    public GenerationPlan Generation(int generation)
    {
        var (firstGame, remaining) = (FirstGame, generation);
        for (var index = 0; ; index++)
        {
            var stage = Stages[index];
            var passed = Math.Min(remaining, stage.Generations);
            firstGame += passed * stage.Order.Games;
            if (remaining < stage.Generations)
            {
                var seed = new Seed((ulong)Seed).With(index).With(remaining);
                var luck = new Luck(seed, stage.HasFreshDeals ? Point : null);
                return new GenerationPlan(this, stage, new Schedule(Index, generation, firstGame, stage.Order), luck);
            }

            remaining -= passed;
        }
    }

    /// <summary>Readies a stored plan, which decides who plays whom and with what luck.</summary>
    public GenerationPlan Generation(PlanRecord stored)
    {
        var stage = Generation(stored.Schedule.Generation).Stage;
        return new GenerationPlan(this, stage, stored.Schedule, stored.Luck);
    }

    /// <summary>
    /// The generations that a learner reads. The n-th ends with version n, which after a test has no model.
    /// </summary>
    public IEnumerable<int> LearningGenerations(string learner)
    {
        var first = 0;
        foreach (var stage in Stages)
        {
            foreach (var generation in Enumerable.Range(first, stage.IsReadBy(learner) ? stage.Generations : 0))
            {
                yield return generation;
            }

            first += stage.Generations;
        }
    }

    public int IndexOfLearner(string name) => Learners.Index().First(learner => learner.Item.Name == name).Index;

    public Learner CreateLearner(LearnerSpec learner)
    {
        var game = Stages.First(stage => stage.Learners.Contains(learner)).Game;
        var strategies = Players.Values.ToDictionary(player => player.Name, player => player.Strategy.Name);
        return learner.Kind.Create(new LearnerSetup(game, learner.Arguments, strategies));
    }
}
