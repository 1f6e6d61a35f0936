using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DistSim.Games.RoShamBo.Prediction;

namespace DistSim.Games.RoShamBo.Mods;

/// <summary>Some signals, and several Mods over them. The Mods' forecasts are signals for the next level.</summary>
internal sealed class Level
{
    private readonly IMod[] _mods;
    private readonly Vector256<float>[] _signals;
    private readonly Vector256<float>[] _hands;
    private readonly Vector256<float>[] _payoffs;

    /// <param name="vectors">How many vectors of signals it has.</param>
    /// <param name="mods">Used by this level alone.</param>
    public Level(int vectors, params IMod[] mods)
    {
        _mods = mods;
        _signals = [.. Enumerable.Repeat(Vector256.Create(Lanes.Silent), vectors)];
        _hands = new Vector256<float>[vectors * Hands.Count];
        _payoffs = new Vector256<float>[_hands.Length];
    }

    /// <summary>For the coming round. The caller fills them in.</summary>
    public Span<Vector256<float>> Signals => _signals;

    /// <summary>The same, one by one.</summary>
    public Span<float> Slots => MemoryMarshal.Cast<Vector256<float>, float>(Signals);

    /// <summary>What each meta-strategy plays: each vector of signals in its three rotations.</summary>
    public ReadOnlySpan<Vector256<float>> MetaStrategies => _hands;

    /// <summary>Writes each Mod's signal, and returns the last one's forecast.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Forecast Predict(RoundHands last, Span<float> next)
    {
        for (var index = 0; index < _signals.Length; index++)
        {
            var rotations = _hands.AsSpan(index * Hands.Count, Hands.Count);
            rotations[0] = _signals[index];
            rotations[1] = rotations[0].Rotated(Vector256<float>.One);
            rotations[2] = rotations[1].Rotated(Vector256<float>.One);
        }

        var forecast = default(Forecast);
        for (var mod = 0; mod < _mods.Length; mod++)
        {
            forecast = _mods[mod].Predict(_hands, last);
            next[mod] = forecast.Signal;
        }

        return forecast;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(Hand played)
    {
        var hand = Lanes.Of(played, played);
        for (var index = 0; index < _hands.Length; index++)
        {
            _payoffs[index] = _hands[index].Payoffs(hand) + Vector256.Create(Lanes.Trace);
        }

        foreach (var mod in _mods)
        {
            mod.Learn(_hands, _payoffs, played);
        }
    }
}
