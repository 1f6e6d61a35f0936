using DistSim.Core.Games;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Story;

namespace DistSim.Games.Machiavelli.Play;

/// <summary>The first half of a round, in which the seats choose their characters in secret.</summary>
internal sealed class Draft
{
    private readonly DraftOrder _order;
    private readonly int _crown;
    private readonly Character _faceDown;
    private readonly ICollection<Happening>? _story;
    private readonly CharacterSet[] _held;
    private CharacterSet _passed = CharacterSet.All;
    private int _step;

    public Draft(Rules rules, int round, int crown, IChance chance, ICollection<Happening>? story)
    {
        _order = DraftOrder.For(rules.Seats);
        _crown = crown;
        _story = story;
        _held = new CharacterSet[rules.Seats];
        for (var count = 0; count < _order.FaceUpCount; count++)
        {
            FaceUp = FaceUp.With(SetAside(rules.AllowsFaceUpKing ? _passed : _passed.Without(Character.King), chance));
        }

        _faceDown = SetAside(_passed, chance);
        story?.Add(new RoundBegan(round, crown, FaceUp));
        story?.Add(new PutFaceDown(_faceDown));
        TellOffer();
    }

    public CharacterSet FaceUp { get; }

    /// <summary>Who holds what, which no seat may see.</summary>
    public Calls Picks { get; private set; }

    public bool IsOver => _step == _order.Steps.Length;

    public int Seat => _order.SeatAt(_step, _crown);

    public Phase Phase => _order.Steps[_step].IsDiscard ? Phase.Discard : Phase.Pick;

    public CharacterSet Offered => _passed.With(OfferedFaceDown);

    public Character OfferedFaceDown => _order.Steps[_step].OffersFaceDown ? _faceDown : Character.None;

    public CharacterSet HeldBy(int seat) => _held[seat];

    public void Take(Character character)
    {
        _story?.Add(new CharacterChosen(Seat, character, Phase == Phase.Discard));
        if (Phase == Phase.Pick)
        {
            Picks = Picks.Revealing(character, Seat);
            _held[Seat] = _held[Seat].With(character);
        }

        _passed = _passed.Without(character);
        _step++;
        TellOffer();
    }

    private Character SetAside(CharacterSet among, IChance chance)
    {
        var character = among[chance.Below(among.Count)];
        _passed = _passed.Without(character);
        return character;
    }

    private void TellOffer()
    {
        if (_story is not null && !IsOver && Phase == Phase.Pick)
        {
            _story.Add(new CharactersOffered(Seat, _passed, OfferedFaceDown));
        }
    }
}
