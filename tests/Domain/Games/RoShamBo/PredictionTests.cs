using DistSim.Core.Randomness;
using DistSim.Games.RoShamBo;
using DistSim.Games.RoShamBo.Prediction;

namespace DistSim.Games.Tests.RoShamBo;

public sealed class PredictionTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(32)]
    [InlineData(100)]
    public void BestLag_AgreesWithRescanning(int horizon)
    {
        var rng = new Rng(5);
        var matcher = new SuffixMatcher(horizon);
        var symbols = new List<byte>();
        while (symbols.Count < 600)
        {
            symbols.Add((byte)rng.Below(3));
            matcher.Add(symbols[^1]);

            var within = 1 + rng.Below(horizon);
            var lag = Enumerable.Range(0, within + 1).MaxBy(lag => lag == 0 ? 0 : MatchLength(symbols, lag));
            Assert.Equal(lag, matcher.BestLag(within));
            Assert.True(lag == 0 || symbols[^lag] == matcher.Ago(lag));
        }
    }

    [Fact]
    public void BestLag_SurvivesAMatchTooLongToCount()
    {
        var matcher = new SuffixMatcher(horizon: 8);
        for (var length = 1; length < 70_000; length++)
        {
            matcher.Add((byte)(length % 3));
            Assert.Equal(length > 3 ? 3 : 0, matcher.BestLag(horizon: 8));
        }
    }

    [Fact]
    public void Predict_GivesTheRoundAfterEachKindOfMatch()
    {
        var history = new HistoryMatcher(longestHorizon: 10);
        foreach (var (mine, theirs) in "RPRSSPR".Zip("RPSSRPR"))
        {
            history.Add((Hand)"RPS".IndexOf(mine), (Hand)"RPS".IndexOf(theirs));
        }

        Assert.Equal(new RoundHands(Hand.Scissors, Hand.Scissors), history.Predict(MatchOn.Mine, horizon: 10));
        Assert.Equal(new RoundHands(Hand.Paper, Hand.Paper), history.Predict(MatchOn.Theirs, horizon: 10));
        Assert.Equal(new RoundHands(Hand.Paper, Hand.Paper), history.Predict(MatchOn.Both, horizon: 10));
        Assert.Null(history.Predict(MatchOn.Both, horizon: 5));
    }

    [Fact]
    public void Best_AgreesWithRescoringEveryRotation()
    {
        const int predictors = 37;
        int[] horizons = [20, 3, 1];
        var rng = new Rng(9);
        var selector = new Selector(predictors, horizons);
        var rounds = new List<(Hand[] Guesses, Hand Theirs)>();
        var candidates = Enumerable.Range(0, predictors * 3).Select(index => (Predictor: index / 3, Steps: index % 3));
        while (rounds.Count < 60)
        {
            Hand[] guesses = [.. Enumerable.Range(0, predictors).Select(_ => Hands.Random(ref rng))];
            guesses.CopyTo(selector.Guesses);
            foreach (var (window, horizon) in horizons.Index())
            {
                var best = candidates.MaxBy(candidate => rounds.TakeLast(horizon).Sum(round =>
                    round.Guesses[candidate.Predictor].Rotated(candidate.Steps).PayoffAgainst(round.Theirs)));
                Assert.Equal(guesses[best.Predictor].Rotated(best.Steps), selector.Best(window));
            }

            rounds.Add((guesses, Hands.Random(ref rng)));
            selector.Score(rounds[^1].Theirs);
        }
    }

    private static int MatchLength(List<byte> symbols, int lag) => Enumerable
        .Range(1, Math.Max(0, symbols.Count - lag))
        .TakeWhile(back => symbols[^back] == symbols[^(back + lag)])
        .Count();
}
