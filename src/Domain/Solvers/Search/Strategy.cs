namespace DistSim.Solvers.Search;

/// <summary>A behaviour strategy of MAX, as a tree that is walked beside the game's.</summary>
internal sealed class Strategy
{
    private readonly Rational[]? _probabilities;
    private readonly Strategy[]? _next;

    /// <param name="probabilities">By move, or null where MIN moves.</param>
    /// <param name="next">By move.</param>
    public Strategy(Rational[]? probabilities, Strategy[] next)
    {
        _probabilities = probabilities;
        _next = next;
    }

    private Strategy()
    {
    }

    /// <summary>Always makes the first move.</summary>
    public static Strategy First { get; } = new();

    /// <summary>The uniform mixture of all pure strategies.</summary>
    public static Strategy Uniform { get; } = new();

    /// <summary>Whether a search left this subtree open, because the choices in it make no difference.</summary>
    public bool IsOpen => _next is null;

    public Rational Probability(int move, int moves) =>
        _probabilities?[move] ?? (this == Uniform ? Rational.Of(1, moves) : move == 0 ? 1 : 0);

    public Strategy After(int move) => _next?[move] ?? this;

    /// <summary>The uniform mixture of the pure strategies that a plan describes.</summary>
    /// <param name="problem">The game.</param>
    /// <param name="plan">For its root.</param>
    /// <param name="open">What to play where the plan says nothing.</param>
    public static Strategy Of<TNode>(Problem<TNode> problem, Plan? plan, Strategy open)
        where TNode : struct
    {
        return plan is null ? open : Mix(problem.Rules.Root, new() { [plan] = 1 });

        Strategy Mix(TNode node, Dictionary<Plan, Rational> weights)
        {
            problem.Budget.Keep();
            var totals = new Rational[problem.Rules.MoveCount(node)];
            var later = new Dictionary<Plan, Rational>?[totals.Length];
            foreach (var (step, weight) in Steps(weights))
            {
                totals[step.Move] += weight;
                if (step.Next is { } next)
                {
                    var plans = later[step.Move] ??= [];
                    plans[next] = plans.GetValueOrDefault(next) + weight;
                }
            }

            return new Strategy(
                problem.Rules.MoverAt(node) == Mover.Max ? Rational.Shares(totals) : null,
                [.. later.Select((plans, move) => plans is null ? open : Mix(problem.Rules.After(node, move), plans))]);
        }
    }

    /// <summary>
    /// Hands weights down to the steps at one node. Going by height, a shared part is split only once.
    /// </summary>
    private static IEnumerable<(Plan.Step Step, Rational Weight)> Steps(Dictionary<Plan, Rational> weights)
    {
        var pending = new PriorityQueue<Plan, int>(weights.Keys.Select(plan => (plan, -plan.Height)));
        while (pending.TryDequeue(out var plan, out _))
        {
            if (plan is not Plan.Pair pair)
            {
                yield return ((Plan.Step)plan, weights[plan]);
                continue;
            }

            foreach (var part in (Plan[])[pair.Left, pair.Right])
            {
                if (weights.TryAdd(part, 0))
                {
                    pending.Enqueue(part, -part.Height);
                }

                weights[part] += pair.IsEither ? weights[pair] * part.Share / pair.Share : weights[pair];
            }
        }
    }
}
