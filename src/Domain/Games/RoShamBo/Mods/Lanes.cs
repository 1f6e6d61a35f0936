using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DistSim.Games.RoShamBo.Mods;

/// <summary>
/// Arithmetic on eight signals at once. A signal is a hand as a number, or <see cref="Silent"/>. The first four lanes
/// guess the opponent's hand, like the paper's P, and the last four the player's own, like Q. The width is fixed and
/// sums have a fixed order, so play is the same on every processor.
/// </summary>
internal static class Lanes
{
    public const int Count = 8;
    public const int Half = Count / 2;

    /// <summary>A signal with nothing to say. It equals no hand, in any rotation.</summary>
    public const float Silent = float.NaN;

    /// <summary>Added to numbers that fade, since subnormal ones are very slow on some processors.</summary>
    public const float Trace = 1e-20f;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Of(Hand theirs, Hand mine) =>
        Vector256.Create(Vector128.Create((float)theirs), Vector128.Create((float)mine));

    /// <summary>A mask of the lanes that hold a hand.</summary>
    public static Vector256<float> Are(this Vector256<float> signals, Hand hand) =>
        Vector256.Equals(signals, Vector256.Create((float)hand));

    /// <summary>1 where a mask is set, and 0 elsewhere.</summary>
    public static Vector256<float> Ones(this Vector256<float> mask) => mask & Vector256<float>.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Rotated(this Vector256<float> signals, Vector256<float> steps)
    {
        var sum = signals + steps;
        var cycle = Vector256.Create((float)Hands.Count);
        return sum - (Vector256.GreaterThanOrEqual(sum, cycle) & cycle);
    }

    /// <summary>What the reply to each signal earns against the hands that were played.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Payoffs(this Vector256<float> signals, Vector256<float> played) =>
        Vector256.Equals(signals, played).Ones()
        - Vector256.Equals(signals, played.Rotated(Vector256<float>.One)).Ones();

    /// <summary>The hand with the highest value, the first among equals; silent where all three are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Highest(Vector256<float> rock, Vector256<float> paper, Vector256<float> scissors)
    {
        var hand = Vector256.ConditionalSelect(
            Vector256.GreaterThan(scissors, Vector256.MaxNative(rock, paper)),
            Vector256.Create((float)Hand.Scissors),
            Vector256.GreaterThan(paper, rock).Ones());
        return hand.OnlyWhere(~(Vector256.Equals(rock, paper) & Vector256.Equals(paper, scissors)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> OnlyWhere(this Vector256<float> signals, Vector256<float> mask) =>
        Vector256.ConditionalSelect(mask, signals, Vector256.Create(Silent));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Sum(this Vector128<float> values) => values[0] + values[1] + (values[2] + values[3]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Sum(this Vector256<float> values) => (values.GetLower() + values.GetUpper()).Sum();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Max(this Vector256<float> values)
    {
        var halves = Vector128.MaxNative(values.GetLower(), values.GetUpper());
        return float.MaxNative(float.MaxNative(halves[0], halves[1]), float.MaxNative(halves[2], halves[3]));
    }

    /// <summary>Nearly e^x for x up to 0, as (1 + x/n)^n with n = 2^squarings. It needs no maths library.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Exp(Vector256<float> exponents, int squarings)
    {
        var power = Vector256.MaxNative(
            (exponents * (1f / (1 << squarings))) + Vector256<float>.One, Vector256<float>.Zero);
        for (var done = 0; done < squarings; done++)
        {
            power *= power;
        }

        return power;
    }
}
