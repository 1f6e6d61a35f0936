using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Play;

namespace DistSim.Games.Machiavelli.Inference;

/// <summary>Takes one way in which a draft may have gone, with its probability up to a common factor.</summary>
internal delegate void DraftVisitor(Character faceDown, ReadOnlySpan<Choice> steps, double weight);

/// <summary>
/// Walks through every draft that agrees with a seat's evidence: each face-down card, and each run of picks before and
/// after its own. There are at most 1,440. Discards, and the seat's own later picks, count as made at random.
/// </summary>
internal sealed class PossibleDrafts
{
    private readonly SeatRound _round;
    private readonly DraftOrder _order;
    private readonly IReadOnlyList<PickOdds>? _odds;
    private readonly DraftVisitor _visit;
    private readonly Choice?[] _own;
    private readonly Choice[] _steps;
    private readonly CharacterSet _answered;
    private readonly CharacterSet _mayBeHidden;
    private Character _faceDown;

    private PossibleDrafts(SeatRound round, IReadOnlyList<PickOdds>? odds, DraftVisitor visit)
    {
        _round = round;
        _order = round.Scene.Order;
        _odds = odds;
        _visit = visit;
        _own = round.ChoicesByStep();
        _steps = new Choice[_own.Length];
        _answered = CharacterSet.All - round.Calls.HeldBy(Calls.Nobody);
        _mayBeHidden = CharacterSet.After(round.Calls.Current).With(round.Calls.Murdered) - _answered;
    }

    /// <param name="round">The evidence.</param>
    /// <param name="odds">How each seat picks, or null if all pick at random.</param>
    /// <param name="visit">Takes each draft, in a fixed order.</param>
    public static void Visit(SeatRound round, IReadOnlyList<PickOdds>? odds, DraftVisitor visit)
    {
        var drafts = new PossibleDrafts(round, odds, visit);
        var inPlay = CharacterSet.All - round.Scene.FaceUp;
        foreach (var faceDown in inPlay - SeatRound.SeenAfter(drafts._own, step: -1))
        {
            drafts._faceDown = faceDown;
            drafts.Extend(step: 0, inPlay.Without(faceDown), picked: default, weight: 1);
        }
    }

    private void Extend(int step, CharacterSet passed, CharacterSet picked, double weight)
    {
        if (step == _steps.Length)
        {
            if ((_answered - picked).IsEmpty)
            {
                _visit(_faceDown, _steps, weight);
            }

            return;
        }

        var (_, isDiscard, offersFaceDown) = _order.Steps[step];
        var seat = _order.SeatAt(step, _round.Scene.Crown);
        var offered = offersFaceDown ? passed.With(_faceDown) : passed;
        var chances = _odds is null || isDiscard || seat == _round.Seat
            ? PickOdds.EvenAmong(offered)
            : _odds[seat].Among(offered);
        foreach (var chosen in Candidates(step, seat, passed, offered))
        {
            _steps[step] = new Choice(passed, offered, chosen);
            var nowPicked = isDiscard ? picked : picked.With(chosen);
            Extend(step + 1, passed.Without(chosen), nowPicked, weight * chances[chosen.Index()]);
        }
    }

    private CharacterSet Candidates(int step, int seat, CharacterSet passed, CharacterSet offered)
    {
        if (_own[step] is { } own)
        {
            return own.Passed == passed && own.Offered == offered ? CharacterSet.Only(own.Chosen) : default;
        }

        var open = offered - SeatRound.SeenAfter(_own, step);
        return _order.Steps[step].IsDiscard ? open : open & (_mayBeHidden | _round.Calls.HeldBy(seat));
    }
}
