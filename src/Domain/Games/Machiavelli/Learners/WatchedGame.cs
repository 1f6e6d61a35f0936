using DistSim.Core.Learning;
using DistSim.Games.Machiavelli.Bots;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Games.Machiavelli.Models;
using DistSim.Games.Machiavelli.Story;
using DistSim.Solvers.Neural;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>A seat's private preference vector at one pick, with the network's inputs at that moment.</summary>
internal sealed record NotedPreferences(int Seat, Sample Sample);

/// <summary>What a learner keeps of a game.</summary>
/// <param name="Players">By seat.</param>
/// <param name="Rounds">The finished rounds, as one seat saw them.</param>
/// <param name="Preferences">Empty unless the learner is privileged.</param>
internal sealed record WatchedGame(
    IReadOnlyList<string> Players, IReadOnlyList<SeatRound> Rounds, IReadOnlyList<NotedPreferences> Preferences)
{
    /// <summary>Watches a game through one seat alone, so that what several seats saw is never pooled.</summary>
    /// <param name="game">The game, through the seats that the learner may use.</param>
    /// <param name="number">Counts the games, so that those seats take turns.</param>
    public static WatchedGame Of(SeenGame<MachiavelliView, Move> game, long number)
    {
        var seat = game.Seats[(int)(number % game.Seats.Count)];
        var drafts = new List<SeatRound>();
        var choices = seat.Decisions.Where(decision => decision.View.Phase is Phase.Pick or Phase.Discard);
        foreach (var (view, move, _, _) in choices)
        {
            var round = SeatRound.Seeing(view, drafts.LastOrDefault()).Choosing(Choice.Of(view, move.Character));
            drafts.RemoveAll(earlier => earlier.Scene.Round == view.Round);
            drafts.Add(round);
        }

        // A forfeit leaves the last draft without an ending, and so it is left out.
        var rounds = drafts.Zip(seat.Happenings.OfType<RoundEnded>(), (draft, end) => draft with { Calls = end.Calls });
        return new WatchedGame(game.Players, [.. rounds], []);
    }

    public static List<NotedPreferences> PreferencesIn(SeenGame<MachiavelliView, Move> game) =>
    [
        .. from seat in game.Seats
           from decision in seat.Decisions
           from note in decision.Notes
           where note is { Name: Bot.PreferenceNote, Values.Count: Characters.Count }
               && note.Values.All(value => value is >= 0 and <= 1)
           let inputs = NetworkTaste.Inputs(decision.View.Round, decision.View.Own)
           select new NotedPreferences(seat.Seat, new Sample(inputs, [.. note.Values])),
    ];

    /// <summary>A player's picks at the other seats than the one that watched.</summary>
    public List<RevealedPick> PicksOf(string player) =>
        [.. Rounds.SelectMany(RevealedPick.AllIn).Where(pick => Players[pick.Seat] == player)];
}
