using System.Runtime.Intrinsics;
using DistSim.Core.Games;
using DistSim.Games.Nids;
using DistSim.Games.RoShamBo.Prediction;
using DistSim.Solvers.Trees;

namespace DistSim.Games.RoShamBo.Mods;

/// <summary>
/// Predicts the opponent's next hand as the network of Gal and Pfeffer (2003) does, but with predictors over the whole
/// history as its signals. No one rate of forgetting suits all opponents, so several Mods weigh the meta-strategies,
/// and further levels weigh those Mods in turn.
/// </summary>
internal sealed class HandPredictor
{
    private const int LongestHorizon = 1000;
    private const int MatchVectors = 4;

    private static readonly int[] Horizons = [LongestHorizon, 100, 10, 5];
    private static readonly MatchOn[] Matches = [MatchOn.Mine, MatchOn.Theirs, MatchOn.Both];

    /// <summary>The blocks of the paper's network that each rotation of P, and then of Q, stands for.</summary>
    private static readonly string[] Blocks = ["p", "br4-p", "br2-p", "br3-q", "br-q", "br5-q"];

    private readonly RoundHands[] _recent = new RoundHands[Lanes.Half];
    private readonly HistoryMatcher _history = new(LongestHorizon);
    private readonly HabitSignals _habits = new();
    private readonly FadingMod _reported = new(fade: 0.99f, sharpness: 0.5f);
    private readonly LogisticMod _blend = new(rate: 0.003f, fade: 0.9995f, eagerness: 100, favouritism: 3);

    // The opponent's own Mods over our play, which give four more signals of the kind Q.
    private readonly Level _theirView = new(
        MatchVectors, new FadingMod(1, 4), new FadingMod(0.98f, 4), new FadingMod(0.9f, 4), new FadingMod(0.6f, 4));

    private readonly Level _overSignals;

    private readonly Level _overMods = new(
        vectors: 1,
        new FadingMod(fade: 0.995f, sharpness: 0.3f),
        new FadingMod(fade: 0.93f, sharpness: 0.6f),
        new LogisticMod(rate: 0.02f, fade: 0.998f));

    private readonly Level _top = new(vectors: 1, new FadingMod(fade: 0.998f, sharpness: 0.2f));

    public HandPredictor()
    {
        _overSignals = new Level(
            vectors: MatchVectors + HabitSignals.Vectors + 1,
            new FadingMod(fade: 1, sharpness: 0.3f),
            _reported,
            new FadingMod(fade: 0.95f, sharpness: 0.8f),
            new FadingMod(fade: 0.85f, sharpness: 1.2f),
            new FadingMod(fade: 0.85f, sharpness: 1, byLastRound: true),
            _blend,
            new LogisticMod(rate: 0.02f, fade: 0.99f));
        Predict();
    }

    public Forecast Forecast { get; private set; }

    /// <summary>A softer forecast, whose weights are probabilities.</summary>
    public Forecast Chances => _blend.Chances;

    /// <inheritdoc cref="HabitSignals.ExpectedOfUs"/>
    public Hand? ExpectedOfUs => _habits.ExpectedOfUs;

    public void Add(Hand mine, Hand theirs)
    {
        _theirView.Learn(mine);
        _overSignals.Learn(theirs);
        _overMods.Learn(theirs);
        _top.Learn(theirs);
        _recent.AsSpan(..^1).CopyTo(_recent.AsSpan(1));
        _recent[0] = new RoundHands(mine, theirs);
        _history.Add(mine, theirs);
        _habits.Add(_recent);
        Predict();
    }

    /// <summary>Notes the belief in each of the paper's six meta-strategies, summed over the signals.</summary>
    public void NoteBeliefs(INotepad notes)
    {
        var beliefs = new double[Blocks.Length];
        var hands = _overSignals.MetaStrategies;
        for (var index = 0; index < hands.Length; index++)
        {
            var weights = Vector256.AndNot(_reported.Weights(index), Vector256.IsNaN(hands[index]));
            beliefs[index % Hands.Count] += weights.GetLower().Sum();
            beliefs[Hands.Count + (index % Hands.Count)] += weights.GetUpper().Sum();
        }

        Distribution.Proportional(beliefs, beliefs);
        BeliefNotes.Write(notes, "Mod[Mary]", Blocks, beliefs);
    }

    private void Predict()
    {
        WriteMatches(_theirView.Slots);
        _theirView.Signals.CopyTo(_overSignals.Signals);
        _habits.Write(_overSignals.Signals[MatchVectors..]);
        _theirView.Predict(_recent[0], _overSignals.Slots[^Lanes.Half..]);
        _overSignals.Predict(_recent[0], _overMods.Slots);
        _overMods.Predict(_recent[0], _top.Slots);
        Forecast = _top.Predict(_recent[0], stackalloc float[1]);
    }

    /// <summary>History repeats: what followed the longest match, or one of the last few rounds, comes again.</summary>
    private void WriteMatches(Span<float> slots)
    {
        for (var lane = 0; lane < Lanes.Half; lane++)
        {
            for (var vector = 0; vector < MatchVectors; vector++)
            {
                var round = vector < Matches.Length ? _history.Predict(Matches[vector], Horizons[lane]) : _recent[lane];
                slots[(vector * Lanes.Count) + lane] = (float?)round?.Theirs ?? Lanes.Silent;
                slots[(vector * Lanes.Count) + Lanes.Half + lane] = (float?)round?.Mine ?? Lanes.Silent;
            }
        }
    }
}
