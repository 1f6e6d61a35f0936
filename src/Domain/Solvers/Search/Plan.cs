namespace DistSim.Solvers.Search;

/// <summary>
/// The pure strategies of MAX, in a subtree, that a situational value stands for. Plans share their parts, so they can
/// describe exponentially many strategies. Null leaves the whole subtree open.
/// </summary>
internal abstract class Plan
{
    /// <summary>The share of all pure strategies in the subtree that fit, if ties are kept.</summary>
    public Rational Share { get; init; }

    /// <summary>Above that of each part at the same node.</summary>
    public int Height { get; init; }

    /// <summary>MAX makes this move, or answers it if it is MIN's, and goes on as <paramref name="next"/>.</summary>
    public sealed class Step(int move, Plan? next) : Plan
    {
        public int Move => move;

        public Plan? Next => next;
    }

    /// <summary>The answers to two groups of MIN's moves, or with <c>isEither</c> two plans that are as good.</summary>
    public sealed class Pair(Plan left, Plan right, bool isEither) : Plan
    {
        public Plan Left => left;

        public Plan Right => right;

        public bool IsEither => isEither;
    }
}

/// <summary>How much a search keeps of the strategies behind its values.</summary>
internal enum Keeping
{
    Nothing,
    OneStrategy,
    AllTies,
}

/// <summary>Builds plans as far as a search keeps them.</summary>
internal readonly struct Planner(Keeping keeping, Budget budget)
{
    public Keeping Keeping => keeping;

    public Plan? Step(int move, int choices, Plan? next) => keeping switch
    {
        Keeping.Nothing => null,
        Keeping.OneStrategy => new Plan.Step(move, next),
        _ => new Plan.Step(move, next) { Share = (next?.Share ?? 1) / choices },
    };

    public Plan? Both(Plan? left, Plan? right) => keeping switch
    {
        Keeping.Nothing => null,
        Keeping.OneStrategy => Join(left!, right!, isEither: false, share: 0),
        _ => Join(left!, right!, isEither: false, left!.Share * right!.Share),
    };

    public Plan? Either(Plan? left, Plan? right)
    {
        if (keeping != Keeping.AllTies)
        {
            return left;
        }

        budget.Keep();
        return Join(left!, right!, isEither: true, left!.Share + right!.Share);
    }

    /// <summary>The better of two by their <paramref name="order"/>, which is 0 for a tie.</summary>
    public Achieved<T> Better<T>(Achieved<T> left, Achieved<T> right, int order) =>
        order > 0 ? left : order < 0 ? right : left with { Plan = Either(left.Plan, right.Plan) };

    private static Plan.Pair Join(Plan left, Plan right, bool isEither, Rational share) =>
        new(left, right, isEither) { Share = share, Height = 1 + Math.Max(left.Height, right.Height) };
}
