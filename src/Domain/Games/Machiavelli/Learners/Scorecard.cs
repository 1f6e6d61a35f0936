using DistSim.Core.Learning;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>How well the picks of one strategy were predicted in a test.</summary>
internal sealed class Scorecard
{
    private const int Bins = 10;

    private readonly double[] _binErrors = new double[Bins];
    private double _logLoss;
    private long _forecasts;

    /// <summary>Equation 2 of Bergsma (2005), from the watching seat's view at its own pick.</summary>
    public HitRate Accuracy { get; } = new();

    /// <summary>The same for a guesser who is told what each opponent was really offered.</summary>
    public HitRate GivenOffer { get; } = new();

    /// <summary>On the characters that are still hidden at the seat's own turn: as guessed at its pick.</summary>
    public HitRate HiddenAtPick { get; } = new();

    /// <summary>On the same characters: as guessed at its turn.</summary>
    public HitRate HiddenAtTurn { get; } = new();

    /// <summary>Scores the probability that was given for a seat's holding each character.</summary>
    public void AddForecast(ReadOnlySpan<double> chances, CharacterSet guessed, CharacterSet held)
    {
        foreach (var character in held)
        {
            _logLoss -= Math.Log(chances[character.Index()]);
            _forecasts++;
        }

        foreach (var character in guessed)
        {
            var confidence = chances[character.Index()];
            _binErrors[Math.Min(Bins - 1, (int)(confidence * Bins))] += confidence - (held.Contains(character) ? 1 : 0);
        }
    }

    public void EndGame(int repetition) => Accuracy.EndGame(repetition);

    /// <summary>The figures that have something behind them.</summary>
    public IEnumerable<Metric> Metrics() => new Metric[]
    {
        new("test_accuracy", Accuracy.Value),
        new("test_accuracy_margin", Accuracy.Margin),
        new("test_accuracy_given_offer", GivenOffer.Value),
        new("test_hidden_accuracy_at_pick", HiddenAtPick.Value),
        new("test_hidden_accuracy_at_turn", HiddenAtTurn.Value),
        new("test_log_loss", _logLoss / _forecasts),
        new("test_calibration_error", _binErrors.Sum(Math.Abs) / _forecasts),
    }.Where(metric => double.IsFinite(metric.Value));
}
