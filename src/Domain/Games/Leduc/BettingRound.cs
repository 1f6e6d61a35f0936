namespace DistSim.Games.Leduc;

/// <summary>A round of limit betting between two seats, with at most a bet and a raise. Seat 0 opens.</summary>
/// <param name="BetSize">What a bet or a raise adds.</param>
/// <param name="History">A 'c' for each check or call, an 'r' for each bet or raise, and an 'f' for a fold.</param>
internal readonly record struct BettingRound(int BetSize, string History = "")
{
    public int Mover => History.Length % 2;

    public bool IsOver => History is [.., 'f'] or [_, .., 'c'];

    public int? Folder => History is [.., 'f'] ? 1 - Mover : null;

    /// <summary>What both seats have put in. A bet that met a fold goes back.</summary>
    public int Matched => BetSize * (Folder is null ? Bets : Bets - 1);

    public IReadOnlyList<string> Actions => Bets switch
    {
        0 => ["check", "bet"],
        1 => ["fold", "call", "raise"],
        _ => ["fold", "call"],
    };

    private int Bets => History.Count(move => move == 'r');

    public BettingRound After(int action) => this with { History = History + Letter(action) };

    public string Phrase(int action) => Letter(action) == 'r' ? $"{Actions[action]}s {BetSize}" : $"{Actions[action]}s";

    private char Letter(int action) => (Bets == 0 ? "cr" : "fcr")[action];
}
