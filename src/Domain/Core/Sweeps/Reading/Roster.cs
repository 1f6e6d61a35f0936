using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Input;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>A tournament's players and learners.</summary>
internal sealed record Roster(
    IReadOnlyList<PlayerSpec> Players,
    Glossary PlayerNames,
    IReadOnlyList<LearnerSpec> Learners,
    Node LearnerList,
    JsonArray Normalised)
{
    private static readonly Limit TableEntries = new(50_000_000, "entries in the players' tables over all stages");

    public Glossary LearnerNames => field ??= new("learner", Learners.Select(learner => learner.Name));

    /// <summary>Lets each strategy and learner object to its setup now, and not in the middle of the sweep.</summary>
    /// <returns>The entries of the players' tables, with which the time of this check grows.</returns>
    public double Check(TournamentPlan plan, Position playerList)
    {
        var seated = plan.Stages
            .SelectMany(
                stage => stage.Pairings.SelectMany(pairing => pairing.Players).Distinct(),
                (stage, name) => (Player: plan.Players[name], stage.Game))
            .ToList();
        var entries = seated.Sum(seat => seat.Player.Strategy.TableEntries?.Invoke(seat.Game, seat.Player.Arguments));
        TableEntries.Require(entries ?? 0, playerList);
        seated.ForEach(seat => Check(seat.Player, seat.Game));

        var learning = plan.Stages.SelectMany(stage => stage.Learners).Select(learner => learner.Name).ToHashSet();
        foreach (var learner in Learners)
        {
            if (!learning.Contains(learner.Name))
            {
                throw LearnerList.Error($"the learner {Spelling.Quote(learner.Name)} learns in no stage.");
            }

            plan.CreateLearner(learner);
        }

        return entries ?? 0;
    }

    private static void Check(PlayerSpec player, Game game)
    {
        if (player.Bot is { } bot && !game.TakesBots)
        {
            throw new InputException(bot.Position, "outside bots cannot play this game, because it has no Notation.");
        }

        if (player.IsPerson && !game.TakesBots)
        {
            throw new InputException("a person cannot play this game, because it has no Notation.");
        }

        if (player is { Bot: null, IsPerson: false } && !game.Fits(player.Prepare(game, learned: null)))
        {
            throw new InputException(
                $"the strategy {player.Strategy.Name} is written for another game's views or moves.");
        }
    }
}
