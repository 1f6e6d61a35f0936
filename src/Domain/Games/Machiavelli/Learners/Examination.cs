using DistSim.Core.Learning;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Games.Machiavelli.Models;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>How a model's odds become a guess at each opponent's character.</summary>
internal enum Guessing
{
    /// <summary>By <see cref="ChainGuess"/>, with each opponent's favourite.</summary>
    Chain,

    /// <summary>By <see cref="ChainGuess"/>, with a draw from each opponent's odds.</summary>
    Drawn,

    /// <summary>The likeliest under the exact <see cref="Belief"/>.</summary>
    Exact,
}

/// <summary>Scores frozen models on test games. A player that has no model is taken to pick at random.</summary>
/// <param name="models">One for each player at most.</param>
/// <param name="guessing">How they guess.</param>
/// <param name="strategies">Each player's strategy, by which the scores are grouped.</param>
/// <param name="seed">Of the guesses that are left to chance.</param>
internal sealed class Examination(
    IReadOnlyList<OpponentModel> models, Guessing guessing, IReadOnlyDictionary<string, string> strategies, ulong seed)
{
    private readonly SortedDictionary<string, Scorecard> _scorecards = new(StringComparer.Ordinal);
    private readonly RepetitionCounter _repetitions = new();
    private Rng _rng = new(seed);

    public long Games { get; private set; }

    public void Add(WatchedGame game)
    {
        var seated = game.Players.Select(player => models.FirstOrDefault(model => model.Player == player)).ToArray();
        var cards = game.Players.Select(player => ScorecardOf(strategies[player])).ToArray();
        foreach (var round in game.Rounds)
        {
            PickOdds[] odds =
            [
                .. seated.Select((model, seat) =>
                    model is null || seat == round.Seat ? PickOdds.Even() : model.Odds(round.Scene, seat)),
            ];
            Score(round, odds, cards);
        }

        Games++;
        var repetition = _repetitions.Next(game.Players);
        Array.ForEach(cards, card => card.EndGame(repetition));
    }

    public IEnumerable<Metric> Metrics() =>
        _scorecards.SelectMany(card => card.Value.Metrics().Select(metric => metric.Labelled("bot", card.Key)));

    private static IEnumerable<int> Opponents(SeatRound round) =>
        Enumerable.Range(0, round.Scene.Seats).Where(seat => seat != round.Seat);

    private static void ScoreBeliefs(SeatRound round, PickOdds[] odds, Scorecard[] cards)
    {
        var calledByOwnTurn = round.Calls.UpTo(round.Calls.HeldBy(round.Seat).First);
        var atPick = new Belief(round.AtOwnPick, odds);
        var atTurn = new Belief(round with { Calls = calledByOwnTurn }, odds);
        foreach (var seat in Opponents(round))
        {
            var held = round.Calls.HeldBy(seat);
            var guessed = atPick.Likeliest(seat, held.Count, CharacterSet.All);
            cards[seat].Accuracy.Add(guessed, held);
            cards[seat].AddForecast(atPick.Of(seat), guessed, held);

            var shown = calledByOwnTurn.HeldBy(seat);
            var hidden = held - shown;
            cards[seat].HiddenAtPick.Add(atPick.Likeliest(seat, hidden.Count, CharacterSet.All - shown), hidden);
            cards[seat].HiddenAtTurn.Add(atTurn.Likeliest(seat, hidden.Count, CharacterSet.All - shown), hidden);
        }
    }

    private void Score(SeatRound round, PickOdds[] odds, Scorecard[] cards)
    {
        foreach (var (_, seat, offered, chosen) in RevealedPick.AllIn(round))
        {
            cards[seat].GivenOffer.Add(CharacterSet.Only(Guess(seat, offered, ref _rng)), CharacterSet.Only(chosen));
        }

        if (guessing == Guessing.Exact)
        {
            ScoreBeliefs(round, odds, cards);
            return;
        }

        var guesses = ChainGuess.Of(round.AtOwnPick, Guess, ref _rng);
        foreach (var seat in Opponents(round))
        {
            cards[seat].Accuracy.Add(guesses.HeldBy(seat), round.Calls.HeldBy(seat));
        }

        Character Guess(int seat, CharacterSet offered, ref Rng rng) => guessing == Guessing.Drawn
            ? ChainGuess.Draw(offered, odds[seat].Among(offered), ref rng)
            : offered.Best(odds[seat].Among(offered));
    }

    private Scorecard ScorecardOf(string strategy) =>
        _scorecards.TryGetValue(strategy, out var card) ? card : _scorecards[strategy] = new Scorecard();
}
