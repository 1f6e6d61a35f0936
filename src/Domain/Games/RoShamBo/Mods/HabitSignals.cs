using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DistSim.Games.RoShamBo.Prediction;

namespace DistSim.Games.RoShamBo.Mods;

/// <summary>Signals from counting what each player did after each of several views of the last rounds.</summary>
internal sealed class HabitSignals
{
    /// <summary>
    /// One for each view, one more for each short view, and one for each of the three groups of views.
    /// </summary>
    public const int Vectors = Views + ShortViews + 3;

    // The short views see at most the last round. From FirstRelative on, a view counts turns from a player's last hand
    // instead of hands, and so learns a rule such as "shift after a loss" three times as fast.
    private const int Views = 14;
    private const int ShortViews = 4;
    private const int FirstRelative = 9;

    /// <summary>How many situations each view tells apart, in the order of <see cref="See"/>.</summary>
    private static readonly int[] Sizes = [1, 3, 3, 9, 9, 9, 81, 27, 27, 1, 3, 9, 3, 9];

    private readonly Habit[][] _habits = Array.ConvertAll(Sizes, size => new Habit[size]);
    private readonly int[] _situations = new int[Views];
    private RoundHands _last;
    private int _round;

    /// <summary>The hand that an opponent who counted all our hands would now try to beat, if any.</summary>
    public Hand? ExpectedOfUs =>
        HabitIn(view: 0).Target[Lanes.Half] is var hand && float.IsNaN(hand) ? null : (Hand)hand;

    /// <param name="recent">At least three rounds, the newest first, of which the first has just been played.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<RoundHands> recent)
    {
        var hands = Lanes.Of(recent[0].Theirs, recent[0].Mine);
        var turns = Lanes.Of(Turn(_last.Theirs, recent[0].Theirs), Turn(_last.Mine, recent[0].Mine));
        for (var view = 0; view < Views; view++)
        {
            HabitIn(view).Count(view < FirstRelative ? hands : turns, _round);
        }

        _last = recent[0];
        _round++;
        See(recent);
    }

    /// <summary>
    /// Writes each view's commonest hand. An opponent may follow a predictor only while it pays, or follow whichever
    /// pays best, so those are signals too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(Span<Vector256<float>> signals)
    {
        var next = 0;
        var mostTrust = Vector256<float>.Zero;
        var mostTrusted = Vector256.Create(Lanes.Silent);
        for (var view = 0; view < Views; view++)
        {
            ref var habit = ref HabitIn(view);
            var origin = view < FirstRelative ? Vector256<float>.Zero : Lanes.Of(_last.Theirs, _last.Mine);
            var target = habit.Target.Rotated(origin);
            var trust = habit.Trust;
            mostTrusted = Vector256.ConditionalSelect(Vector256.GreaterThan(trust, mostTrust), target, mostTrusted);
            mostTrust = Vector256.MaxNative(trust, mostTrust);
            signals[next++] = habit.Commonest.Rotated(origin);
            if (view < ShortViews)
            {
                signals[next++] = target.OnlyWhere(Vector256.GreaterThan(trust, Vector256<float>.Zero));
            }

            if (view + 1 is ShortViews or FirstRelative or Views)
            {
                signals[next++] = mostTrusted;
            }
        }
    }

    private static Hand Turn(Hand from, Hand to) => to.Rotated(Hands.Count - (int)from);

    private static int Joint(params ReadOnlySpan<Hand> hands)
    {
        var situation = 0;
        foreach (var hand in hands)
        {
            situation = (situation * Hands.Count) + (int)hand;
        }

        return situation;
    }

    private ref Habit HabitIn(int view) => ref _habits[view][_situations[view]];

    private void See(ReadOnlySpan<RoundHands> recent)
    {
        var (mine, theirs) = recent[0];
        var (mineBefore, theirsBefore) = recent[1];
        var result = Turn(theirs, mine);
        var theirTurn = Turn(theirsBefore, theirs);
        ReadOnlySpan<int> situations =
        [
            Joint(), Joint(theirs), Joint(mine), Joint(mine, theirs),

            Joint(theirs, theirsBefore), Joint(mine, mineBefore), Joint(mine, theirs, mineBefore, theirsBefore),
            Joint(theirs, theirsBefore, recent[2].Theirs), Joint(mine, mineBefore, recent[2].Mine),

            Joint(), Joint(result), Joint(result, theirTurn), Joint(theirTurn), Joint(result, Turn(mineBefore, mine)),
        ];
        situations.CopyTo(_situations);
    }
}
