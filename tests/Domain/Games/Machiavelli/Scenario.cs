using DistSim.Core.Games;
using DistSim.Games.Machiavelli;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Play;

namespace DistSim.Games.Tests.Machiavelli;

/// <summary>A game on a board that the test lays out, with luck that the test dictates.</summary>
internal sealed class Scenario(Rules rules, params District[] deck) : IChance
{
    private readonly Queue<int> _luck = [];
    private MachiavelliState? _state;

    /// <summary>Six seats, so that no character lies face up.</summary>
    public Scenario(params District[] deck)
        : this(new Rules { Seats = 6 }, deck)
    {
    }

    public Board Board { get; } = new(rules.Seats, deck);

    public MachiavelliState State => _state ??= new MachiavelliState(rules, Board, this, story: null);

    public MachiavelliView View => State.View(int.Log2((int)State.Waiting.Bits));

    public double[] Scores(SeatSet forfeited = default)
    {
        var scores = new double[rules.Seats];
        State.Score(forfeited, scores);
        return scores;
    }

    public Scenario Seat(int seat, int gold = 0, District[]? hand = null, District[]? city = null)
    {
        Board.Withdraw(seat, gold);
        Board.SetHand(seat, Districts.Of(hand));
        Board.SetCity(seat, Districts.Of(city));
        return this;
    }

    /// <summary>
    /// The places, among those that could be drawn, of the next characters set aside. Later ones are 0.
    /// </summary>
    public Scenario Luck(params int[] outcomes)
    {
        Array.ForEach(outcomes, _luck.Enqueue);
        return this;
    }

    /// <summary>
    /// At six seats, gives the first seats these characters, and the others the latest that are left.
    /// </summary>
    public Scenario Draft(params Character[] picks)
    {
        var spare = picks.Aggregate(CharacterSet.All, (left, pick) => left.Without(pick));
        Luck(spare.First.Index());
        return Play([.. picks.Concat(spare.ToArray().Reverse()).Take(rules.Seats).Select(Move.Pick)]);
    }

    public Scenario Play(params Move[] moves)
    {
        foreach (var move in moves)
        {
            Assert.True(Allows(move), $"{move} is not legal in {View}.");
            State.Apply([.. Enumerable.Repeat(move, rules.Seats)]);
        }

        return this;
    }

    /// <summary>Has the characters before this one take gold and do no more.</summary>
    public Scenario SkipTo(Character character)
    {
        SkipWhile(view => view.Calls.Current < character);
        Assert.Equal(character, View.Calls.Current);
        return this;
    }

    public Scenario FinishRound() => SkipWhile(_ => true);

    public bool Allows(Move move) => State.IsLegal(View.Seat, move);

    int IChance.Below(int count) => _luck.TryDequeue(out var outcome) ? outcome : 0;

    bool IChance.Happens(double probability) => throw new NotSupportedException();

    int IChance.Pick(ReadOnlySpan<double> probabilities) => throw new NotSupportedException();

    private Scenario SkipWhile(Func<MachiavelliView, bool> skips)
    {
        while (!State.Waiting.IsEmpty && View.Phase != Phase.Pick && skips(View))
        {
            Play(View.Phase == Phase.Gather ? Move.TakeGold : Move.EndTurn);
        }

        return this;
    }
}
