using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Inference;

/// <summary>Who holds what, by Bayes' rule over all the <see cref="PossibleDrafts"/>.</summary>
internal sealed class Belief
{
    private readonly double[] _held;
    private readonly double[] _faceDown = new double[Characters.Count];
    private readonly SeatRound _round;

    /// <param name="round">The evidence.</param>
    /// <param name="odds">How each seat picks, or null if all pick at random. No pick may be impossible.</param>
    public Belief(SeatRound round, IReadOnlyList<PickOdds>? odds)
    {
        _round = round;
        _held = new double[round.Scene.Seats * Characters.Count];
        PossibleDrafts.Visit(round, odds, Add);
        foreach (ref var chance in _held.AsSpan())
        {
            chance /= Likelihood;
        }
    }

    /// <summary>The probability of the evidence, up to a factor that the odds do not change.</summary>
    public double Likelihood { get; private set; }

    /// <summary>The chance that a seat holds each character, by <see cref="Characters.Index"/>.</summary>
    public ReadOnlySpan<double> Of(int seat) => _held.AsSpan(seat * Characters.Count, Characters.Count);

    public double Holds(int seat, Character character) => Of(seat)[character.Index()];

    /// <summary>The chance that a character was the one put face down before the first pick.</summary>
    public double LayFaceDown(Character character) => _faceDown[character.Index()] / Likelihood;

    /// <summary>The likeliest <paramref name="count"/> characters of a seat, among some.</summary>
    public CharacterSet Likeliest(int seat, int count, CharacterSet among)
    {
        var likeliest = default(CharacterSet);
        while (likeliest.Count < Math.Min(count, among.Count))
        {
            likeliest = likeliest.With((among - likeliest).Best(Of(seat)));
        }

        return likeliest;
    }

    private void Add(Character faceDown, ReadOnlySpan<Choice> steps, double weight)
    {
        var order = _round.Scene.Order;
        Likelihood += weight;
        _faceDown[faceDown.Index()] += weight;
        for (var step = 0; step < steps.Length; step++)
        {
            if (!order.Steps[step].IsDiscard)
            {
                var seat = order.SeatAt(step, _round.Scene.Crown);
                _held[(seat * Characters.Count) + steps[step].Chosen.Index()] += weight;
            }
        }
    }
}
