using DistSim.Core.Randomness;
using DistSim.Games.CardEndings;
using DistSim.Solvers.Search;

namespace DistSim.Benchmarks;

/// <summary>Opponent-model search: its speed, its memory, and what each kind of pruning saves.</summary>
internal static class SearchBenchmark
{
    private static readonly Belief Single = new(BeliefKind.Probabilistic) { Weights = [1] };

    public static void Run()
    {
        var two = new Belief(BeliefKind.Probabilistic) { Weights = Rational.Shares([1, 2]) };
        Speed("one model", Single, models: 1);
        Speed("two models, probabilistic", two, models: 2);
        Speed("two models, lexicographic", new Belief(BeliefKind.Lexicographic), models: 2);
        Memory(depth: 7);
        Memory(depth: 14);
        Endings(goal: null);
        Endings(goal: 3);
        Savings();
    }

    private static void Speed(string what, Belief belief, int models)
    {
        Generated(depth: 13, belief, models).Value();
        var problem = Generated(depth: 14, belief, models);
        var seconds = Time(() => problem.Value());
        Report.Figure($"8 types, {what}", $"{problem.Budget.Nodes / seconds / 1e6:F1} M nodes/s", "5");
    }

    private static void Memory(int depth)
    {
        var problem = Generated(depth, Single, models: 1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        problem.Value();
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Report.Figure(
            $"allocated for {problem.Budget.Nodes:N0} nodes, {depth} deep", $"{bytes:N0} bytes", "follows the depth");
    }

    private static void Endings(int? goal)
    {
        const int Deals = 10;
        var seconds = Enumerable.Range(0, Deals)
            .Select(seed => new CardEnding(RandomDeal(seed, tricks: 5, layouts: 20) with { Goal = goal }))
            .Select(ending => Time(() => new Problem<CardPlay>(ending, Belief.None, [], new Budget()).BestPure()))
            .Order()
            .ToList();
        var what = $"5 tricks, 20 layouts, {(goal is null ? "most tricks" : "a goal")}: median, worst of {Deals}";
        Report.Figure(what, $"{seconds[Deals / 2]:F2} s, {seconds[^1]:F2} s", "10 s");
    }

    private static void Savings()
    {
        var deal = RandomDeal(seed: 1, tricks: 4, layouts: 10);
        var cards = new Problem<CardPlay>(
            new CardEnding(deal), Single, [new Defence(deal, DefenceStyle.Thrifty)], new());
        var doubting = Generated(depth: 5, Single with { Unknown = Rational.Of(1, 2) }, models: 1);
        Saving("unreached moves, 4 tricks", cards, Pruning.None, Pruning.Unreached);
        Saving("transpositions, 4 tricks", cards with { Belief = Belief.None }, Pruning.Dominance, Pruning.All);
        Saving("dominance, 4 tricks", cards with { Belief = Belief.None }, Pruning.Transpositions, Pruning.All);
        Saving("equation 3 beside dominance, 5 moves deep", doubting, Pruning.Dominance, Pruning.All);
    }

    private static void Saving<TNode>(string what, Problem<TNode> problem, Pruning without, Pruning with)
        where TNode : struct
    {
        Report.Figure($"pruning: {what}", "");
        foreach (var (label, pruning) in new[] { ("without", without), ("with", with) })
        {
            var budget = new Budget();
            var seconds = Time(() => (problem with { Pruning = pruning, Budget = budget }).Value());
            Report.Figure($"  {label}: {budget.Nodes:N0} nodes, {budget.Vectors:N0} vectors", $"{seconds * 1e3:F0} ms");
        }
    }

    private static double Time(Action work)
    {
        var before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    private static Problem<GeneratedNode> Generated(int depth, Belief belief, int models) => new(
        new GeneratedGame(depth),
        belief,
        [.. Enumerable.Range(0, models).Select(seed => new GeneratedModel(seed))],
        new Budget());

    private static Deal RandomDeal(int seed, int tricks, int layouts)
    {
        var rng = new Rng((ulong)seed);
        var deck = Shuffle(Enumerable.Range(0, 52).Select(card => (card / 13 * 16) + (card % 13)));
        var hidden = deck[(2 * tricks)..(4 * tricks)];
        var wests = Enumerable
            .Range(0, int.MaxValue)
            .Select(_ => Set(Shuffle(hidden)[..tricks]))
            .Distinct()
            .Take(layouts);
        return new Deal(
            Set(deck[..tricks]),
            Set(deck[tricks..(2 * tricks)]),
            Set(hidden),
            [.. wests],
            Rational.Shares(new Rational[layouts]))
        {
            Trumps = rng.Below(5) - 1,
            Leader = (Compass)(seed % 4),
        };

        int[] Shuffle(IEnumerable<int> cards) => [.. cards.OrderBy(_ => rng.NextBits())];

        static ulong Set(int[] cards) => cards.Aggregate(0UL, (set, card) => set | Cards.Only(card));
    }
}
