using DistSim.Core.Games;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Story;

namespace DistSim.Games.Machiavelli.Play;

/// <summary>A game in progress: round after round of a draft and then the characters' turns.</summary>
internal sealed class MachiavelliState : IGameState<MachiavelliView, Move>
{
    private readonly Rules _rules;
    private readonly IChance _chance;
    private readonly ICollection<Happening>? _story;
    private Draft _draft;
    private CharacterTurn? _turn;
    private MachiavelliView? _view;
    private Calls _lastRound;
    private int _round;
    private int _crown;
    private int _firstToFinish = Calls.Nobody;

    /// <summary>Begins the first round on a board that has been dealt. Seat 0 has the crown.</summary>
    public MachiavelliState(Rules rules, Board board, IChance chance, ICollection<Happening>? story)
    {
        _rules = rules;
        _chance = chance;
        _story = story;
        Board = board;
        _draft = NextDraft();
        _view = Look();
    }

    public Board Board { get; }

    public SeatSet Waiting => _view is null ? SeatSet.None : SeatSet.Only(_view.Seat);

    private Scoring Scoring => new(_rules, Board.Estates, _firstToFinish, _lastRound);

    public MachiavelliView View(int seat) =>
        _view?.Seat == seat ? _view : throw new InvalidOperationException($"Seat {seat} has nothing to decide.");

    public bool IsLegal(int seat, Move move) => _view?.Seat == seat && _view.Allows(move);

    public void Apply(ReadOnlySpan<Move> moves)
    {
        var move = moves[_view!.Seat];
        var goesOn = _turn is null ? ApplyInDraft(move) : ApplyInTurn(_turn, move);
        _view = goesOn ? Look() : null;
    }

    public void Score(SeatSet forfeited, Span<double> scores) => Scoring.Pay(forfeited, scores);

    private bool ApplyInDraft(Move move)
    {
        _draft.Take(move.Character);
        return !_draft.IsOver || CallNext(default);
    }

    private bool ApplyInTurn(CharacterTurn turn, Move move)
    {
        turn.Apply(move);
        if (move.Kind == MoveKind.Build && _firstToFinish == Calls.Nobody && Board[turn.Seat].IsFinished)
        {
            _firstToFinish = turn.Seat;
        }

        return !turn.IsOver || CallNext(turn.Calls);
    }

    /// <summary>
    /// Calls characters until one answers or the round is over, and returns whether the game goes on.
    /// </summary>
    private bool CallNext(Calls calls)
    {
        foreach (var character in CharacterSet.After(calls.Current).Without(calls.Murdered))
        {
            var seat = _draft.Picks.HolderOf(character);
            if (seat != Calls.Nobody)
            {
                _story?.Add(new CharacterCalled(seat, character));
                _crown = character == Character.King ? seat : _crown;
                var answered = calls.Revealing(character, seat) with { Current = character };
                _turn = new CharacterTurn(_rules, Board, answered, _story);
                return true;
            }
        }

        return EndRound(calls);
    }

    private bool EndRound(Calls calls)
    {
        _turn = null;
        _lastRound = calls with { Current = Character.Warlord, Holders = _draft.Picks.Holders };
        var victim = _lastRound.HolderOf(calls.Murdered);
        if (victim != Calls.Nobody && calls.Murdered == Character.King && _rules.CrownsMurderedKing)
        {
            _crown = victim;
        }

        _story?.Add(new RoundEnded(_round, _lastRound, Board.Estates));
        if (_firstToFinish != Calls.Nobody || _round == _rules.MaxRounds)
        {
            _story?.Add(new GameEnded(_firstToFinish, [.. Enumerable.Range(0, _rules.Seats).Select(Scoring.Points)]));
            return false;
        }

        _draft = NextDraft();
        return true;
    }

    private Draft NextDraft() => new(_rules, ++_round, _crown, _chance, _story);

    private MachiavelliView Look()
    {
        var seat = _turn?.Seat ?? _draft.Seat;
        return new MachiavelliView
        {
            Rules = _rules,
            Seat = seat,
            Phase = _turn?.Phase ?? _draft.Phase,
            Round = _round,
            Crown = _crown,
            Estates = Board.Estates,
            Hand = Board.HandOf(seat),
            Bank = Board.Bank,
            DeckSize = Board.Deck.Count,
            FaceUp = _draft.FaceUp,
            Offered = _turn is null ? _draft.Offered : default,
            FaceDown = _turn is null ? _draft.OfferedFaceDown : default,
            Held = _draft.HeldBy(seat),
            Calls = _turn?.Calls ?? default,
            LastRound = _lastRound,
            Drawn = _turn?.Drawn ?? default,
            BuildsLeft = _turn?.BuildsLeft ?? 0,
            HasPower = _turn?.HasPower ?? false,
            Income = _turn?.Income ?? 0,
        };
    }
}
