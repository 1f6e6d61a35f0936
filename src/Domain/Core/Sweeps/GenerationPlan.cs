using DistSim.Core.Learning;
using DistSim.Core.Play;
using DistSim.Core.Randomness;
using DistSim.Core.Reuse;

namespace DistSim.Core.Sweeps;

/// <summary>One pass over a stage's pairings, during which every model stays fixed. It is ready to be played.</summary>
internal sealed record GenerationPlan(TournamentPlan Tournament, Stage Stage, Schedule Schedule, Luck Luck)
{
    public int Index => Schedule.Generation;

    public GameRange Games => Schedule.Games;

    /// <summary>The version of a learner's model that this generation plays with. 0 is none.</summary>
    public int ModelVersion(string learner)
    {
        var (first, read, version) = (0, 0, 0);
        foreach (var stage in Tournament.Stages)
        {
            var passed = Math.Clamp(Index - first, 0, stage.Generations);
            if (passed > 0 && stage.IsReadBy(learner))
            {
                read += passed;
                version = stage.IsTest ? version : read;
            }

            first += stage.Generations;
        }

        return version;
    }

    /// <summary>The bot at each seat that has one.</summary>
    public IEnumerable<PlayerSpec> BotsAt(IEnumerable<string> seating) =>
        seating.Select(name => Tournament.Players[name]).Where(player => player.Bot is not null);

    /// <summary>Whether a player's games run a plug-in's code, which can hang or end the node's own process.</summary>
    public bool RunsPlugin(string player) => Stage.Rules.IsFromPlugin || Tournament.Players[player].Plugins is not null;

    /// <summary>Whether a player plays from a model that an earlier generation taught its learner.</summary>
    public bool HasLearned(string player) =>
        Tournament.Players[player].Learner is { } learner && ModelVersion(learner) > 0;

    /// <summary>Whether a player's games run code whose speed is unknown, and whose imports no hash covers.</summary>
    public bool RunsUsersCode(string player) => RunsPlugin(player) || Tournament.Players[player].Bot is not null;

    public TableSeeds Seeds(IReadOnlyList<string> seating) => Luck.Seeds(seating);

    public Rng LearnerStream(string learner) => Luck.Seed.With("learners").With(learner).Open();

    /// <param name="models">Gives a learner's model for this generation, or null before its first.</param>
    public PlanRecord ToRecord(Func<string, Model?> models) => new()
    {
        Schedule = Schedule,
        Luck = Luck,
        Rules = Stage.Rules,
        Setting = Fingerprint.OfSetting(Stage.Rules, Luck),
        Players = Stage.Pairings.SelectMany(pairing => pairing.Players).Distinct().ToDictionary(
            name => name,
            name => Tournament.Players[name].ToRecord(models)),
        Stage = Stage.Name,
        IsTest = Stage.IsTest,
        KeepsNotes = Stage.KeepsNotes,
    };
}

/// <summary>Where a generation's random streams come from.</summary>
/// <param name="Seed">Follows from the sweep's seed, the stage and the generation.</param>
/// <param name="FreshPoint">The tournament's grid values if deals are fresh, and otherwise null.</param>
internal sealed record Luck(Seed Seed, string? FreshPoint)
{
    /// <summary>Shared deals are the same for every seating and grid point, so that comparisons are paired.</summary>
    public TableSeeds Seeds(IReadOnlyList<string> seating)
    {
        var deals = Seed.With("deals");
        return new TableSeeds(
            FreshPoint is null ? deals : deals.With(FreshPoint).With(seating), Seed.With("players").With(seating));
    }
}
