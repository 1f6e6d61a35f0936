using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Learning;

/// <summary>Takes a learner through one generation, a block at a time, and knows which block is due next.</summary>
/// <param name="learner">Has learned from every earlier generation.</param>
/// <param name="spec">Says which seats it may see through.</param>
/// <param name="generation">What it learns from now.</param>
internal sealed class Training(Learner learner, LearnerSpec spec, GenerationPlan generation)
{
    private readonly TournamentLedger _ledger = new(generation.Schedule, new GenerationResults(generation.Index));

    public GenerationPlan Generation => generation;

    public bool IsComplete => _ledger.IsComplete;

    /// <summary>The first game that it has yet to be given.</summary>
    public long NextGame => _ledger.Settled;

    /// <summary>Learns from all of a generation's blocks, in plan order.</summary>
    public static Publication Learn(
        Learner learner, LearnerSpec spec, GenerationPlan generation, IEnumerable<PlayedBlock> blocks)
    {
        var training = new Training(learner, spec, generation);
        foreach (var block in blocks)
        {
            training.Read(new SharedBlock(block.Block, () => block));
        }

        return training.Publish();
    }

    /// <exception cref="InvalidOperationException">Some game before this block has not been read.</exception>
    public void Read(SharedBlock block)
    {
        if (!_ledger.TryFollow(block.Outcome))
        {
            throw Missing(NextGame);
        }

        foreach (var game in spec.SeesAny(block.Players) ? block.Played.GamesOf(spec.SeesAny) : [])
        {
            var replay = generation.Stage.Game.Replay(game.Record, new ReplayOptions(TellsStory: true));
            learner.Read(replay, game.Players, spec.VisibleSeats(game.Players), generation.Stage.IsTest);
        }
    }

    /// <exception cref="InvalidOperationException">Some game has not been read.</exception>
    public Publication Publish()
    {
        if (!IsComplete)
        {
            throw Missing(NextGame);
        }

        var rng = generation.LearnerStream(spec.Name);
        return generation.Stage.IsTest ? new Publication(null, learner.Report()) : learner.Publish(ref rng);
    }

    public static InvalidOperationException Missing(long game) => new($"Game {game} is missing from the journal.");
}
