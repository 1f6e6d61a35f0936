using System.Collections.Immutable;
using DistSim.Core.Games;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Play;

/// <summary>Where the gold and the district cards are. Its methods move them, and check no rule.</summary>
internal sealed class Board
{
    private static readonly District[] FullDeck =
        [.. Enum.GetValues<District>().SelectMany(district => Enumerable.Repeat(district, district.Copies()))];

    private readonly Queue<District> _deck;
    private readonly Districts[] _hands;
    private readonly Estate[] _estates;
    private ImmutableArray<Estate> _snapshot;

    /// <param name="seats">Each starts with nothing.</param>
    /// <param name="deck">From the top down.</param>
    public Board(int seats, IEnumerable<District> deck)
    {
        _deck = new Queue<District>(deck);
        _hands = new Districts[seats];
        _estates = new Estate[seats];
    }

    public int Bank { get; private set; } = Rules.Coins;

    public IReadOnlyCollection<District> Deck => _deck;

    /// <summary>By seat. Views share one copy until something changes.</summary>
    public ImmutableArray<Estate> Estates =>
        _snapshot.IsDefault ? _snapshot = ImmutableArray.Create(_estates) : _snapshot;

    public Estate this[int seat]
    {
        get => _estates[seat];
        private set
        {
            _estates[seat] = value;
            _snapshot = default;
        }
    }

    public static Board Shuffled(int seats, IChance chance)
    {
        var deck = (District[])FullDeck.Clone();
        for (var last = deck.Length - 1; last > 0; last--)
        {
            var other = chance.Below(last + 1);
            (deck[last], deck[other]) = (deck[other], deck[last]);
        }

        return new Board(seats, deck);
    }

    public Districts HandOf(int seat) => _hands[seat];

    public void SetHand(int seat, Districts hand)
    {
        _hands[seat] = hand;
        this[seat] = this[seat] with { HandSize = hand.Count };
    }

    public void SetCity(int seat, Districts city) => this[seat] = this[seat] with { City = city };

    /// <summary>Pays a seat as much of an amount as the bank has, and returns what it paid.</summary>
    public int Withdraw(int seat, int gold)
    {
        var paid = Math.Min(gold, Bank);
        Deposit(seat, -paid);
        return paid;
    }

    public void Deposit(int seat, int gold)
    {
        Bank += gold;
        this[seat] = this[seat] with { Gold = this[seat].Gold - gold };
    }

    /// <summary>Takes cards off the top of the deck: fewer than asked for if it runs out.</summary>
    public Districts Draw(int count)
    {
        var cards = default(Districts);
        for (var drawn = 0; drawn < count && _deck.TryDequeue(out var district); drawn++)
        {
            cards = cards.With(district);
        }

        return cards;
    }

    public void PutUnderDeck(Districts cards)
    {
        foreach (var district in cards)
        {
            _deck.Enqueue(district);
        }
    }
}
