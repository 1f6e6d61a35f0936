using DistSim.Core.Games;
using DistSim.Core.Randomness;
using DistSim.Games.Nids;
using DistSim.Games.RoShamBo.Mods;

namespace DistSim.Games.RoShamBo.Strategies;

/// <summary>
/// Replies to a <see cref="HandPredictor"/>, and plays the equilibrium while that is being outguessed. When it is ahead
/// and a round offers little, it plays the hand that is expected of it: an opponent whose model seems to work keeps
/// following it, and so stays predictable.
/// </summary>
internal sealed class NidPlayer(int rounds) : IRoShamBoStrategy, INoteTaker
{
    private const double FormFade = 0.98;
    private const double OutguessedBelow = -4;
    private const double LeadFade = 0.999;
    private const double LeadToBait = 5;

    /// <summary>The most expected payoff that it gives up for a bait.</summary>
    private const float PriceOfBait = 0.1f;

    private readonly HandPredictor _predictor = new();

    // What the predictor's replies would have earned lately, whether or not they were played.
    private double _form;
    private double _lead;
    private int _round;

    public Hand Choose(in RoShamBoView view, ref Rng rng)
    {
        _round = view.Round;
        if (view.IsFirstRound)
        {
            return Hands.Random(ref rng);
        }

        _form = (_form * FormFade) + (_predictor.Forecast.BestReply?.PayoffAgainst(view.TheirLast) ?? 0);
        _lead = (_lead * LeadFade) + view.MyLast.PayoffAgainst(view.TheirLast);
        _predictor.Add(view.MyLast, view.TheirLast);
        if (_form < OutguessedBelow || _predictor.Forecast.BestReply is not { } reply)
        {
            return Hands.Random(ref rng);
        }

        var bait = _predictor.ExpectedOfUs ?? reply;
        var chances = _predictor.Chances;
        return _lead >= LeadToBait && chances.Worth(reply) - chances.Worth(bait) < PriceOfBait ? bait : reply;
    }

    public void TakeNotes(INotepad notes)
    {
        if (BeliefNotes.AreDue(_round, rounds))
        {
            _predictor.NoteBeliefs(notes);
        }
    }
}
