using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;

namespace DistSim.Reporting;

/// <summary>One stored game, played again so that it can be told.</summary>
internal sealed record GameStory(Block Block, PlayedGame Game, Replay Replay)
{
    /// <summary>The moves of each round, or null if this is no repeated game.</summary>
    public List<RoundPlayed>? Rounds =>
        Replay.Story.OfType<RoundPlayed>().ToList() is var rounds && rounds.Count == Replay.Story.Count ? rounds : null;

    public static GameStory Find(SweepStore sweeps, StoredPlans plans, long number)
    {
        if (number < 0 || number >= plans.Outline.Games)
        {
            throw new InputException(
                $"{plans.Outline.Id} has the games 0 to {plans.Outline.Games - 1}, and no game {number}.");
        }

        var block = sweeps.BlockOf(plans.Outline.Key, number) ?? throw Missing(sweeps, plans.Outline, number);
        return Tell(plans, block.Block, block.Games.First(game => game.Number == number));
    }

    public static GameStory Tell(StoredPlans plans, Block block, PlayedGame game)
    {
        var rules = plans.RulesOf(block);
        try
        {
            return new GameStory(block, game, rules.Replay(game.Record, new ReplayOptions(TellsStory: true)));
        }
        catch (ReplayException wrong)
        {
            throw new JournalException($"game {game.Number} does not follow this release's rules: {wrong.Message}.");
        }
    }

    /// <summary>Says why the journal lacks one of a sweep's planned games.</summary>
    public static Exception Missing(SweepStore sweeps, SweepOutline sweep, long number)
    {
        var tournament = sweep.TournamentOf(number);
        var isSkipped = sweep.StopsEarly && number - sweep.FirstGames[tournament]
            < new SweepReport(sweeps, sweep).Tournament(tournament).SettledGames;
        return isSkipped
            ? new InputException(
                $"game {number} of {sweep.Id} was not played, because its pairing had stopped early. " +
                "'distsim journal --games' lists those that were.")
            : new JournalException($"game {number} of {sweep.Id} is not in the journal yet.");
    }
}
