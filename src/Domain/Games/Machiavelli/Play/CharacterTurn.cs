using DistSim.Core.Games;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Story;

namespace DistSim.Games.Machiavelli.Play;

/// <summary>
/// One character's turn: gold or cards, and then building. <see cref="LegalMoves"/> says when its income and its power
/// may come.
/// </summary>
internal sealed class CharacterTurn
{
    public const int ArchitectsBuilds = 3;
    public const int ArchitectsCards = 2;

    private readonly Rules _rules;
    private readonly Board _board;
    private readonly ICollection<Happening>? _story;
    private bool _hasCollected;
    private bool _hasEnded;

    /// <summary>Starts the turn of the character that has just answered its call.</summary>
    public CharacterTurn(Rules rules, Board board, Calls calls, ICollection<Happening>? story)
    {
        _rules = rules;
        _board = board;
        _story = story;
        Calls = calls;
        Seat = calls.HolderOf(Character);
        BuildsLeft = Character == Character.Architect ? ArchitectsBuilds : 1;
        HasPower = Character is Character.Assassin or Character.Thief or Character.Magician or Character.Warlord;
        if (Character == calls.Robbed)
        {
            HandGoldTo(calls.HolderOf(Character.Thief));
        }

        if (Character == Character.Merchant)
        {
            TakeGold(1, GoldSource.Bonus);
        }

        // It is not asked when it wants its cards, since seeing them before it gathers can only help.
        if (Character == Character.Architect && rules.AllowsPowersAtAnyTime)
        {
            DrawIntoHand(ArchitectsCards);
        }
    }

    public int Seat { get; }

    /// <summary>With any victim that this turn has named.</summary>
    public Calls Calls { get; private set; }

    public Phase Phase { get; private set; } = Phase.Gather;

    public Districts Drawn { get; private set; }

    public int BuildsLeft { get; private set; }

    public bool HasPower { get; private set; }

    public int Income => _hasCollected ? 0 : Character.IncomeFrom(_board[Seat].City);

    /// <summary>A turn ends by itself once all can see that nothing is left to do in it.</summary>
    public bool IsOver => _hasEnded || (BuildsLeft == 0 && !HasPower && Income == 0);

    private Character Character => Calls.Current;

    public void Apply(Move move)
    {
        switch (move.Kind)
        {
            case MoveKind.TakeGold:
                TakeGold(Rules.Gathered, GoldSource.Gathering);
                FinishGathering();
                break;
            case MoveKind.DrawCards:
                Drawn = Draw(Rules.Gathered);
                Phase = Phase.Keep;
                break;
            case MoveKind.Keep:
                Keep(move.District);
                FinishGathering();
                break;
            case MoveKind.Build:
                Build(move.District);
                break;
            case MoveKind.Collect:
                TakeGold(Income, GoldSource.Income);
                _hasCollected = true;
                break;
            case MoveKind.EndTurn:
                _hasEnded = true;
                break;
            default:
                UsePower(move);
                HasPower = false;
                break;
        }
    }

    private void UsePower(Move move)
    {
        switch (move.Kind)
        {
            case MoveKind.Murder:
                Calls = Calls with { Murdered = move.Character };
                _story?.Add(new VictimNamed(Seat, move.Character, IsMurder: true));
                break;
            case MoveKind.Rob:
                Calls = Calls with { Robbed = move.Character };
                _story?.Add(new VictimNamed(Seat, move.Character, IsMurder: false));
                break;
            case MoveKind.SwapHands:
                SwapHands(move.Seat);
                break;
            case MoveKind.Redraw:
                Bury(move.Cards, _board.HandOf(Seat));
                DrawIntoHand(move.Cards.Count);
                break;
            case MoveKind.Destroy:
                Destroy(move.Seat, move.District);
                break;
        }
    }

    private void FinishGathering()
    {
        Phase = Phase.Act;
        if (Character == Character.Architect && !_rules.AllowsPowersAtAnyTime)
        {
            DrawIntoHand(ArchitectsCards);
        }
    }

    private void TakeGold(int gold, GoldSource source)
    {
        var paid = _board.Withdraw(Seat, gold);
        _story?.Add(new GoldTaken(Seat, paid, source));
    }

    private void HandGoldTo(int thief)
    {
        var gold = _board[Seat].Gold;
        _board.Deposit(Seat, gold);
        _board.Withdraw(thief, gold);
        _story?.Add(new GoldStolen(thief, Seat, gold));
    }

    private Districts Draw(int count)
    {
        var cards = _board.Draw(count);
        _story?.Add(new CardsDrawn(Seat, cards.Count));
        _story?.Add(new CardsSeen(Seat, cards, CardPlace.Drawn));
        return cards;
    }

    private void DrawIntoHand(int count) => _board.SetHand(Seat, _board.HandOf(Seat) + Draw(count));

    private void Keep(District district)
    {
        Bury(Drawn.Without(district), _board.HandOf(Seat) + Drawn);
        Drawn = default;
    }

    /// <summary>Puts some of the cards that the seat holds under the deck. The rest become its hand.</summary>
    private void Bury(Districts cards, Districts held)
    {
        _board.PutUnderDeck(cards);
        _board.SetHand(Seat, held - cards);
        _story?.Add(new CardsBuried(Seat, cards.Count));
        _story?.Add(new CardsSeen(Seat, held - cards, CardPlace.Hand));
    }

    private void Build(District district)
    {
        _board.Deposit(Seat, district.Cost());
        _board.SetHand(Seat, _board.HandOf(Seat).Without(district));
        _board.SetCity(Seat, _board[Seat].City.With(district));
        BuildsLeft--;
        _story?.Add(new DistrictBuilt(Seat, district, _board[Seat].City.Count));
    }

    private void SwapHands(int other)
    {
        var (given, taken) = (_board.HandOf(Seat), _board.HandOf(other));
        _board.SetHand(Seat, taken);
        _board.SetHand(other, given);
        _story?.Add(new HandsSwapped(Seat, other));
        _story?.Add(new CardsSeen(Seat, taken, CardPlace.Hand));
        _story?.Add(new CardsSeen(other, given, CardPlace.Hand));
    }

    private void Destroy(int owner, District district)
    {
        _board.Deposit(Seat, district.Cost() - 1);
        _board.SetCity(owner, _board[owner].City.Without(district));
        _board.PutUnderDeck(Districts.Of(district));
        _story?.Add(new DistrictDestroyed(Seat, owner, district));
    }
}
