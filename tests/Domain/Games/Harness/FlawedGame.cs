using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Randomness;

namespace DistSim.Games.Tests.Harness;

public enum Flaw
{
    None,
    ShowsTheCard,
    ShowsTheSecretMove,
    ViewLeadsToTheState,
    IllegalRandomMove,
    NeverEnds,
    LosesABitOfAMove,
    CountsItsGames,
    ForfeitScoresNaN,
}

/// <summary>
/// A game with one deliberate flaw, to show that the harness finds it. Seat 0 sees a card and makes a secret move;
/// then seat 1 guesses their sum.
/// </summary>
internal sealed class FlawedGame(Flaw flaw) : Game<FlawedGame.SeatView, int>
{
    private const int Values = 4;

    private int _started;

    public override int Seats => 2;

    public override bool SeatsDiffer => true;

    public override double DecisionsPerSeat => 1;

    public override IGameState<SeatView, int> Start(IChance chance, ICollection<Happening>? story)
    {
        var card = chance.Below(Values);
        story?.Add(new CardDealt(card));
        _started++;
        return new State(flaw, card, stake: flaw == Flaw.CountsItsGames ? _started : 1);
    }

    public override int RandomMove(in SeatView view, ref Rng rng) =>
        rng.Below(flaw == Flaw.IllegalRandomMove ? Values + 1 : Values);

    public override void Write(int move, TapeWriter tape) =>
        tape.Write((uint)(flaw == Flaw.LosesABitOfAMove ? move & 1 : move), bits: 2);

    public override int Read(TapeReader tape) => (int)tape.Read(bits: 2);

    internal readonly record struct SeatView(object? Knows);

    private sealed record CardDealt(int Card) : Happening(SeatSet.Only(0))
    {
        public override string Describe(IReadOnlyList<string> players) => $"{players[0]} gets {Card}";

        public override JsonObject ToJson() => new() { ["card"] = Card };
    }

    private sealed class State(Flaw flaw, int card, int stake) : IGameState<SeatView, int>
    {
        private readonly int[] _moves = new int[2];
        private int _step;

        public SeatSet Waiting => _step < 2 || flaw == Flaw.NeverEnds ? SeatSet.Only(_step % 2) : SeatSet.None;

        public SeatView View(int seat) => (seat, flaw) switch
        {
            (0, _) or (_, Flaw.ShowsTheCard) => new(new[] { card }),
            (_, Flaw.ShowsTheSecretMove) => new(_moves[0]),
            (_, Flaw.ViewLeadsToTheState) => new(this),
            _ => default,
        };

        public bool IsLegal(int seat, int move) => move is >= 0 and < Values;

        public void Apply(ReadOnlySpan<int> moves)
        {
            _moves[_step % 2] = moves[_step % 2];
            _step++;
        }

        public void Score(SeatSet forfeited, Span<double> scores)
        {
            scores[1] = (card + _moves[0]) % Values == _moves[1] ? stake : -stake;
            scores[0] = flaw == Flaw.ForfeitScoresNaN && !forfeited.IsEmpty ? double.NaN : -scores[1];
        }
    }
}
