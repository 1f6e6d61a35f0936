using DistSim.Core.Games;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Bots;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Games.Machiavelli.Models;

namespace DistSim.Games.Machiavelli.Modeler;

/// <summary>
/// Picks the character with the best <see cref="Prospects"/> under its belief about who holds what, and aims the
/// Assassin and the Thief by that belief. With no models it takes its rivals to pick at random. The rest of its turn is
/// the other bots'.
/// </summary>
internal sealed class ModelerBot(IReadOnlyList<OpponentModel> models, int seats) : Bot
{
    private readonly Lineup _lineup = new(models, seats);
    private SeatRound? _round;
    private bool _hasNewBelief;

    /// <summary>Who holds what, given all that the seat knew at its last decision, and that decision.</summary>
    private Belief Belief => new(_round!, _lineup.Odds);

    public override Move Choose(in MachiavelliView view, ref Rng rng)
    {
        var before = _round;
        _round = SeatRound.Seeing(view, before);
        if (before?.Scene.Round != view.Round)
        {
            if (before is not null)
            {
                _lineup.EndRound(before with { Calls = view.LastRound });
            }

            _lineup.BeginRound(_round);
        }

        var move = base.Choose(view, ref rng);
        if (view.Phase is Phase.Pick or Phase.Discard)
        {
            _round = _round.Choosing(Choice.Of(view, move.Character));
        }

        _hasNewBelief = move.Kind is MoveKind.Pick or MoveKind.TakeGold or MoveKind.DrawCards;
        return move;
    }

    public override void TakeNotes(INotepad notes)
    {
        base.TakeNotes(notes);
        if (!_hasNewBelief)
        {
            return;
        }

        var belief = Belief;
        foreach (var seat in Enumerable.Range(0, seats).Where(seat => seat != _round!.Seat))
        {
            notes.Add($"seat {seat} holds", belief.Of(seat));
        }

        notes.Add("face down", Array.ConvertAll(CharacterSet.All.ToArray(), belief.LayFaceDown));
    }

    protected override void Prefer(MachiavelliView view, Span<double> preferences, ref Rng rng)
    {
        preferences.Clear();
        foreach (var character in view.Offered)
        {
            var belief = new Belief(_round!.Choosing(Choice.Of(view, character)), _lineup.Odds);
            preferences[character.Index()] = Math.Exp(new Prospects(view, belief).Of(character));
        }
    }

    protected override Character Aim(MachiavelliView view, ref Rng rng) =>
        new Prospects(view, Belief).BestVictim(view.Calls.Current).Victim;
}
