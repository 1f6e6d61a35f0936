using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Core.Ratings;
using DistSim.Core.Statistics;
using DistSim.Testing;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Core.Tests.Ratings;

public sealed class RatingTests
{
    private const string Hands =
        """
        game:
          kind: matrix
          rounds: 1
          payoffs: [[[0, 0], [-1, 1], [1, -1]], [[1, -1], [0, 0], [-1, 1]], [[-1, 1], [1, -1], [0, 0]]]
        players:
          - {name: rock, strategy: fixed, move: 0}
          - {name: paper, strategy: fixed, move: 1}
          - {name: scissors, strategy: fixed, move: 2}

        """;

    /// <summary>The 1987 American League East (Agresti, 2002), with the fit that R's BradleyTerry2 gives.</summary>
    [Fact]
    public void BradleyTerry_MatchesAgrestisBaseballSeason()
    {
        var fit = new BradleyTerry(Table(
            [0, 7, 9, 7, 7, 9, 11],
            [6, 0, 7, 5, 11, 9, 9],
            [4, 6, 0, 7, 7, 8, 12],
            [6, 8, 6, 0, 6, 7, 10],
            [6, 2, 6, 7, 0, 7, 12],
            [4, 4, 5, 6, 6, 0, 6],
            [2, 4, 1, 3, 1, 7, 0]));

        Assert.False(fit.HasAddedDraws);
        AssertNear([1.58, 1.44, 1.29, 1.25, 1.11, 0.68, 0], fit.Strengths - fit.Strengths[6], 0.005);
    }

    /// <summary>The log-odds of 75 in 100 is ln 3 with a variance of 1/75 + 1/25, and each player has half.</summary>
    [Fact]
    public void BradleyTerry_GivesTwoPlayersTheirLogOdds()
    {
        var fit = new BradleyTerry(Table([0, 75], [25, 0]));

        AssertNear([Math.Log(3) / 2, -Math.Log(3) / 2], fit.Strengths);
        Assert.Equal(Math.Sqrt((1.0 / 75) + (1.0 / 25)) / 2, fit.Errors[0], 1e-9);
    }

    [Fact]
    public void BradleyTerry_IntervalsCoverTheTruthNineteenTimesInTwenty()
    {
        double[] truth = [-0.9, -0.2, 0.3, 0.8];
        var rng = new Rng(1);
        var covered = 0;
        for (var trial = 0; trial < 500; trial++)
        {
            var wins = Matrix<double>.Build.Dense(4, 4);
            for (var game = 0; game < 300; game++)
            {
                var i = rng.Below(4);
                var j = (i + 1 + rng.Below(3)) % 4;
                var hasWon = rng.NextUnit() < SpecialFunctions.Logistic(truth[i] - truth[j]);
                wins[hasWon ? i : j, hasWon ? j : i]++;
            }

            var fit = new BradleyTerry(wins);
            covered += truth.Where((real, at) => Math.Abs(fit.Strengths[at] - real) < 1.96 * fit.Errors[at]).Count();
        }

        Assert.InRange(covered / 2000.0, 0.935, 0.965);
    }

    [Theory]
    [InlineData(2, 10)]
    [InlineData(40, 1)]
    [InlineData(40, 2e9)]
    public void BradleyTerry_KeepsAStrictOrderFinite(int players, double games)
    {
        var fit = new BradleyTerry(Matrix<double>.Build.Dense(players, players, (i, j) => i > j ? games : 0));

        Assert.True(fit.HasAddedDraws);
        Assert.All(fit.Strengths.Concat(fit.Errors), figure => Assert.True(double.IsFinite(figure)));
        Assert.All(fit.Strengths.Zip(fit.Strengths.Skip(1)), pair => Assert.True(pair.First < pair.Second));
    }

    [Fact]
    public void BradleyTerry_ExpectsThePointsThatEachTook_HoweverLopsidedTheResults()
    {
        var rng = new Rng(7);
        for (var trial = 0; trial < 100; trial++)
        {
            var points = Matrix<double>.Build.Dense(
                10, 10, (i, j) => j == (i + 1) % 10 || (i != j && rng.Happens(0.2)) ? Math.Pow(10, rng.Below(8)) : 0);

            var strengths = new BradleyTerry(points).Strengths;

            var expected = (points + points.Transpose())
                .MapIndexed((i, j, games) => games * SpecialFunctions.Logistic(strengths[i] - strengths[j]));
            AssertNear([.. points.RowSums()], expected.RowSums(), tolerance: 0.5);
        }
    }

    [Fact]
    public void BradleyTerry_CentresEachGroupThatNeverMetAnother()
    {
        var fit = new BradleyTerry(Table([0, 4, 0, 0], [1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 9, 0]));

        Assert.Equal(2, fit.Groups);
        AssertNear([Math.Log(2), -Math.Log(2), -Math.Log(3), Math.Log(3)], fit.Strengths);
    }

    /// <summary>Three players in a cycle have a third each, and a copy of the last takes half of its third.</summary>
    [Fact]
    public void NashAveraging_SplitsAPlayersWeightAmongItsCopies() => AssertNear(
        [1 / 3.0, 1 / 3.0, 1 / 6.0, 1 / 6.0],
        NashAveraging.Equilibrium(4.6 * Table([0, 1, -1, -1], [-1, 0, 1, 1], [1, -1, 0, 0], [1, -1, 0, 0])));

    /// <summary>A cycle plus ε times an order has the weights (1 + ε, 1 - 2ε, 1 + ε) / 3 until ε is a half.</summary>
    [Theory]
    [InlineData(0.25, 1.25 / 3, 0.5 / 3, 1.25 / 3)]
    [InlineData(0.75, 1.0, 0.0, 0.0)]
    public void NashAveraging_MovesFromACycleToAnOrder(double epsilon, params double[] expected) => AssertNear(
        expected,
        NashAveraging.Equilibrium(
            Table([0, 1, -1], [-1, 0, 1], [1, -1, 0]) + (epsilon * Table([0, 1, 2], [-1, 0, 1], [-2, -1, 0]))));

    /// <summary>The third player gains 3p - (1 - p) on a mixture of the first two, so p is at most a quarter.</summary>
    [Fact]
    public void NashAveraging_StopsWhereAnUnplayedPlayerWouldGain() => AssertNear(
        [0.25, 0.75, 0], NashAveraging.Equilibrium(Table([0, 0, -3], [0, 0, 1], [3, -1, 0])));

    [Theory]
    [InlineData(3, 1)]
    [InlineData(1_000_000, 1)]
    [InlineData(2, 6)]
    [InlineData(100, 6)]
    public void NashAveraging_FindsAnEquilibriumThatTreatsCopiesAlike(int levels, int magnitudes)
    {
        var rng = new Rng(2);
        for (var trial = 0; trial < 30; trial++)
        {
            var count = 2 + rng.Below(25);
            var scores = Matrix<double>.Build.Dense(
                count, count, (_, _) => rng.Below(levels) / Math.Pow(10, rng.Below(magnitudes)));
            var leads = Matrix<double>.Build.Dense(
                count + 1, count + 1, (i, j) => scores[i % count, j % count] - scores[j % count, i % count]);

            var weights = NashAveraging.Equilibrium(leads);

            Assert.Equal(1, weights.Sum(), 1e-9);
            Assert.Equal(weights[0], weights[count], 1e-6);
            Assert.InRange((leads * weights).Maximum() / levels, -1e-8, 1e-8);
            Assert.True(weights.Minimum() >= 0);
        }
    }

    /// <summary>The two chances of taking over are in the ratio exp((m - 1) α lead).</summary>
    [Fact]
    public void AlphaRank_GivesTwoPlayersTheRatioOfTheirFixations() =>
        Assert.Equal(SpecialFunctions.Logistic(49 * 0.02), AlphaRank.Masses(Table([0, 2], [-2, 0]), 0.01)[0], 1e-12);

    /// <summary>As α grows, only the sign of a lead counts, so a cycle with unequal leads is symmetric.</summary>
    [Fact]
    public void AlphaRank_SharesABiasedCycleEquallyUnderStrongSelection() => AssertNear(
        [1 / 3.0, 1 / 3.0, 1 / 3.0], AlphaRank.Masses(2 * Table([0, -0.5, 1], [0.5, 0, -0.1], [-1, 0.1, 0]), 1e4));

    [Fact]
    public void Of_NamesACycle()
    {
        var list = Rate(Hands);

        Assert.Equal(["paper", "rock", "scissors"], list.Cycle);
        Assert.Contains("paper beats rock, which beats scissors, which beats paper", Assert.Single(list.Warnings));
        AssertNear([1500, 1500, 1500], list.Ratings.Select(rating => rating.Elo));
    }

    [Fact]
    public void Of_SeesNoCycleInLuck()
    {
        var players = string.Join(", ", Enumerable.Range(0, 12).Select(n => $"{{name: p{n}, strategy: random}}"));

        Assert.Empty(Rate($"{{game: {{kind: roshambo, rounds: 9}}, players: [{players}], repetitions: 40}}").Warnings);
    }

    /// <summary>Ten wins and the added draw are odds of 21 to 1.</summary>
    [Fact]
    public void Of_RatesAPlayerWhoAlwaysWins()
    {
        var ratings = Rate("{game: dilemma, players: [cooperator, defector], self-play: true}").Ratings;

        Assert.Equal("defector", ratings[0].Player);
        Assert.Equal(400 * Math.Log10(21), ratings[0].Elo - ratings[1].Elo, 1e-6);
        AssertNear([1, 0], ratings.Select(rating => rating.AlphaRank!.Value));
        AssertNear([0, -1000], ratings.Select(rating => rating.NashAverage!.Value));
    }

    /// <summary>A defector outscores tit-for-tat, but earns about a third of what two of those get.</summary>
    [Theory]
    [InlineData("true", null, "payoffs", "tit-for-tat")]
    [InlineData("true", "leads", "leads", "defector")]
    [InlineData("false", null, "leads", "defector")]
    public void Of_RanksByPayoffsOutsideZeroSumGames(string selfPlay, string? asked, string used, string best)
    {
        var list = Rate(
            $"{{game: dilemma, players: [tit-for-tat, defector], self-play: {selfPlay}}}", asked?.As<Fitness>());

        Assert.Equal(used, list.AlphaRanking!.Fitness.Name());
        Assert.Contains(used, list.AlphaRanking.Note.Split(',', '.')[0]);
        Assert.Equal(1, list.Ratings.Single(rating => rating.Player == best).AlphaRank!.Value, 1e-6);
    }

    [Fact]
    public void Of_KeepsToLeadsInAZeroSumGame_AndRefusesPayoffsThatAreNotKnown()
    {
        Assert.Equal(Fitness.Leads, Rate(Hands + "self-play: true").AlphaRanking!.Fitness);
        Assert.Contains("self-play", Assert.Throws<InputException>(() => Rate(Hands, Fitness.Payoffs)).Message);
    }

    /// <summary>
    /// The fixations are in the ratio exp(α ((m - 2)(a - d) + m (b - c)) / 2), for the payoffs a, b and c, d by row.
    /// </summary>
    [Fact]
    public void AlphaRank_ByPayoff_GivesTwoPlayersTheRatioOfTheirFixations() => Assert.Equal(
        SpecialFunctions.Logistic(0.01 * ((48 * (3 - 1)) + (50 * (0 - 5))) / 2),
        AlphaRank.MassesByPayoff(Table([3, 0], [5, 1]), 0.01)[0],
        1e-12);

    /// <summary>
    /// With two players, the gap is the log-odds of the mean points, so its error is theirs over p (1 - p). The points
    /// are counted here from the games, two to a repetition. Of the larger sweep only a part is read.
    /// </summary>
    [Theory]
    [InlineData(200, 1e-6)]
    [InlineData(60_000, 0.03)]
    public void Of_TakesElosErrorFromTheRepetitions(int repetitions, double tolerance)
    {
        var plan = InMemorySweep.Plan($"{{game: kuhn, players: [random, equilibrium], repetitions: {repetitions}}}");
        var (tally, blocks) = InMemorySweep.Record(plan.Tournament(0).Generation(0));
        var points = Moments.Of([.. blocks.SelectMany(block => block.Games)
            .GroupBy(game => game.Repetition, game => (game.Record.Scores[0] > 0) == (game.Players[0] == "random"))
            .Select(wins => wins.Count(hasWon => hasWon) / 2.0)]);

        var margin = RatingList.Of(tally, blocks, new RatingSettings()).Ratings[0].Margin95;

        var gap = 400 / Math.Log(10) * points.Margin95!.Value / (points.Mean * (1 - points.Mean));
        Assert.Equal(1, margin / (gap / 2), tolerance);
    }

    [Fact]
    public void Of_ReadsOnlyTheFirstOfManyGames()
    {
        var plan = InMemorySweep.Plan(
            "{game: {kind: dilemma, rounds: 1}, players: [random, defector, cooperator], repetitions: 500000}");
        var (tally, blocks) = InMemorySweep.Record(plan.Tournament(0).Generation(0));
        var read = 0L;

        RatingList.Of(tally, blocks.Where(block => (read += block.Block.Games) > 0), new RatingSettings());

        Assert.InRange(read, 1, tally.Games / 2);
    }

    /// <summary>All of 4,000 repetitions are read, but only part of 16,000, whose margins are half as wide.</summary>
    [Fact]
    public void Of_ScalesTheSharedLuckOfItsSampleToAllGames()
    {
        var players = string.Join(", ", Enumerable.Range(0, 10).Select(n => $"{{name: p{n}, strategy: tit-for-tat}}"));

        Assert.Equal(0.5, Margin(16_000) / Margin(4000), 0.02);

        double Margin(int repetitions) =>
            Rate($"game: {{kind: dilemma, rounds: 10, noise: 0.05}}\nplayers: [{players}]\nrepetitions: {repetitions}")
                .Ratings.Average(rating => rating.Margin95);
    }

    [Fact]
    public void Of_SaysThatOneRepetitionShowsNoSpread() =>
        Assert.Contains(Rate(Hands + "repetitions: 1").Warnings, warning => warning.Contains("as independent"));

    [Fact]
    public void Of_SaysWhyAGauntletHasOnlyElo()
    {
        var list = Rate(Hands + "format: gauntlet");

        Assert.Equal(["paper", "rock", "scissors"], list.Ratings.Select(rating => rating.Player));
        Assert.All(list.Ratings, rating => Assert.Null(rating.NashAverage));
        Assert.Contains(list.Warnings, warning => warning.Contains("paper and scissors have not met"));
    }

    [Fact]
    public void Of_RatesThreeSeatsByWhoFinishedAhead()
    {
        var list = Rate(
            """
            game:
              kind: matrix
              payoffs:
                - [[[0, 0, 0], [0, 0, 1]], [[0, 1, 0], [0, 1, 1]]]
                - [[[1, 0, 0], [1, 0, 1]], [[1, 1, 0], [1, 1, 1]]]
            players: [{name: low, strategy: fixed}, random, {name: high, strategy: fixed, move: 1}]
            """);

        Assert.Equal(["high", "random", "low"], list.Ratings.Select(rating => rating.Player));
        Assert.Equal(-100, list.Ratings[2].NashAverage!.Value, 1e-6);
    }

    private static RatingList Rate(string yaml, Fitness? fitness = null)
    {
        var (tally, blocks) = InMemorySweep.Record(InMemorySweep.Plan(yaml).Tournament(0).Generation(0));
        return RatingList.Of(tally, blocks, new RatingSettings(Fitness: fitness));
    }

    private static Matrix<double> Table(params double[][] rows) => Matrix<double>.Build.DenseOfRowArrays(rows);

    private static void AssertNear(double[] expected, IEnumerable<double> actual, double tolerance = 1e-6) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);
}
