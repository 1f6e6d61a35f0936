using DistSim.Core.Learning;
using DistSim.Core.Play;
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

    /// <summary>The number of its first block in the sweep.</summary>
    public long FirstBlock { get; init; }

    public int Generations => Stages.Sum(stage => stage.Generations);

    public long Games => Stages.Sum(stage => stage.Generations * stage.Schedule.Games);

    public long Blocks => Stages.Sum(stage => stage.Generations * stage.Schedule.Blocks);

    public GenerationPlan Generation(int generation)
    {
        var (firstGame, firstBlock, remaining) = (FirstGame, FirstBlock, generation);
        for (var stage = 0; ; stage++)
        {
            var passed = Math.Min(remaining, Stages[stage].Generations);
            firstGame += passed * Stages[stage].Schedule.Games;
            firstBlock += passed * Stages[stage].Schedule.Blocks;
            if (remaining < Stages[stage].Generations)
            {
                var seed = new Seed((ulong)Seed).With(stage).With(remaining);
                return new GenerationPlan(this, generation, Stages[stage], firstGame, firstBlock, seed);
            }

            remaining -= passed;
        }
    }

    /// <summary>
    /// The generations that a learner reads. The n-th ends with version n, which after a test has no model.
    /// </summary>
    public IEnumerable<int> LearningGenerations(string learner)
    {
        var first = 0;
        foreach (var stage in Stages)
        {
            for (var index = 0; index < stage.Generations && stage.Learners.Any(l => l.Name == learner); index++)
            {
                yield return first + index;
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

/// <summary>One pass over a stage's pairings, during which every model stays fixed.</summary>
internal sealed record GenerationPlan(
    TournamentPlan Tournament, int Index, Stage Stage, long FirstGame, long FirstBlock, Seed Seed)
{
    public GameRange Games => new(FirstGame, Stage.Schedule.Games);

    public long Blocks => Stage.Schedule.Blocks;

    public Block Block(long block) => Stage.Schedule.Block(block, Tournament.Index, Index, FirstGame);

    public GameRange GamesOf(long block)
    {
        var games = Stage.Schedule.GamesOf(block);
        return games with { First = FirstGame + games.First };
    }

    /// <summary>The version of a learner's model that this generation plays with. 0 is none.</summary>
    public int ModelVersion(string learner)
    {
        var earlier = Tournament.LearningGenerations(learner).TakeWhile(generation => generation < Index).ToList();
        return earlier.FindLastIndex(generation => !Tournament.Generation(generation).Stage.IsTest) + 1;
    }

    /// <summary>Deals are the same for every seating and grid point, so that comparisons are paired.</summary>
    public TableSeeds Seeds(IReadOnlyList<string> seating)
    {
        var deals = Seed.With("deals");
        return new TableSeeds(
            Stage.HasFreshDeals ? deals.With(Tournament.Point).With(seating) : deals,
            Seed.With("players").With(seating));
    }

    public Rng LearnerStream(string learner) => Seed.With("learners").With(learner).Open();
}
