namespace DistSim.Core.Games;

/// <summary>One game in progress. Only the engine holds it; strategies get views.</summary>
/// <typeparam name="TView">What one seat knows: an immutable value with no way back to the state.</typeparam>
/// <typeparam name="TMove">A decision of any kind and shape.</typeparam>
public interface IGameState<out TView, TMove>
{
    /// <summary>The seats that decide next, none seeing another's decision. Empty once the game is over.</summary>
    SeatSet Waiting { get; }

    /// <summary>What a waiting seat knows.</summary>
    TView View(int seat);

    /// <summary>Whether a waiting seat may make this move. It never throws, whatever the move holds.</summary>
    bool IsLegal(int seat, TMove move);

    /// <summary>Makes the waiting seats' legal moves, then plays chance until someone must decide again.</summary>
    /// <param name="moves">By seat. The entries of seats that are not waiting mean nothing.</param>
    void Apply(ReadOnlySpan<TMove> moves);

    /// <summary>Writes each seat's total payoff.</summary>
    /// <param name="forfeited">Empty if the game is over; otherwise the waiting seats whose forfeit ends it.</param>
    /// <param name="scores">By seat.</param>
    void Score(SeatSet forfeited, Span<double> scores);
}
