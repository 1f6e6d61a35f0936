using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DistSim.Games.RoShamBo.Mods;

/// <summary>
/// What each player has played in one situation, at four rates of forgetting, and what replying to that has earned.
/// </summary>
internal struct Habit
{
    /// <summary>By rounds passed. The last is so small that any longer wait may use it.</summary>
    private static readonly Vector256<float>[] Fading = Powers(
        Vector256.Create(Vector128.Create(1, 0.98f, 0.9f, 0.7f)));

    private Vector256<float> _rock;
    private Vector256<float> _paper;
    private Vector256<float> _scissors;
    private Vector256<float> _earned;
    private int _lastSeen;

    public readonly Vector256<float> Commonest => Lanes.Highest(_rock, _paper, _scissors);

    /// <summary>The hand that the best reply to the counts beats.</summary>
    public readonly Vector256<float> Target => Lanes.Highest(_rock - _paper, _paper - _scissors, _scissors - _rock);

    /// <summary>The mean payoff of that reply, drawn towards 0 while there are few counts.</summary>
    public readonly Vector256<float> Trust => _earned / (_rock + _paper + _scissors + Vector256<float>.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(Vector256<float> played, int round)
    {
        var fade = Fading[Math.Min(round - _lastSeen, Fading.Length - 1)];
        var trace = Vector256.Create(Lanes.Trace);
        _lastSeen = round;
        _earned = (_earned * fade) + Target.Payoffs(played) - trace;
        _rock = (_rock * fade) + played.Are(Hand.Rock).Ones() + trace;
        _paper = (_paper * fade) + played.Are(Hand.Paper).Ones() + trace;
        _scissors = (_scissors * fade) + played.Are(Hand.Scissors).Ones() + trace;
    }

    private static Vector256<float>[] Powers(Vector256<float> fades)
    {
        var powers = new Vector256<float>[512];
        powers[0] = Vector256<float>.One;
        for (var rounds = 1; rounds < powers.Length; rounds++)
        {
            powers[rounds] = Vector256.MaxNative(powers[rounds - 1] * fades, Vector256.Create(1e-12f));
        }

        return powers;
    }
}
