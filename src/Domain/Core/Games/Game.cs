using DistSim.Core.Play;
using DistSim.Core.Randomness;

namespace DistSim.Core.Games;

/// <summary>A game with its settings fixed. It is immutable, and shared between threads.</summary>
public abstract class Game
{
    private protected Game()
    {
    }

    /// <summary>From 1 to <see cref="SeatSet.MaxSeats"/>.</summary>
    public abstract int Seats { get; }

    /// <summary>
    /// Whether it matters where a player sits. If so, a repetition plays every rotation of the seats.
    /// </summary>
    public abstract bool SeatsDiffer { get; }

    /// <summary>
    /// Roughly how many decisions one seat makes in a game. Like <see cref="StrategyKind.Cost"/>, it bears on the order
    /// of the games.
    /// </summary>
    public abstract double DecisionsPerSeat { get; }

    internal abstract bool TakesBots { get; }

    /// <summary>Whether what a <see cref="StrategyKind"/> prepared has this game's views and moves.</summary>
    internal abstract bool Fits(Delegate strategy);

    /// <summary>Starts one game in each lane. A hot game overrides this to step all lanes at once.</summary>
    internal abstract ITable OpenTable(TableSetup setup);

    /// <summary>Plays a stored game again under the rules.</summary>
    /// <exception cref="ReplayException">The record breaks the rules.</exception>
    internal abstract Replay Replay(GameRecord record, ReplayOptions options);
}

/// <summary>The rules of a game whose seats see a <typeparamref name="TView"/> and answer with a move.</summary>
public abstract class Game<TView, TMove> : Game
{
    /// <summary>Null if outside bots cannot play this game.</summary>
    public virtual Notation<TView, TMove>? Notation => null;

    internal sealed override bool TakesBots => Notation is not null;

    /// <summary>Deals a new game, playing chance until someone must decide.</summary>
    /// <param name="chance">For the whole game.</param>
    /// <param name="story">Takes each happening as it occurs. Null when nobody listens, as in fast play.</param>
    public abstract IGameState<TView, TMove> Start(IChance chance, ICollection<Happening>? story);

    /// <summary>Any legal move, each with some chance.</summary>
    public abstract TMove RandomMove(in TView view, ref Rng rng);

    /// <summary>Stores a legal move in few bits. The encoding is part of the journal's format.</summary>
    public abstract void Write(TMove move, TapeWriter tape);

    /// <summary>Reads what <see cref="Write"/> stored. Damaged bits may give an illegal move.</summary>
    public abstract TMove Read(TapeReader tape);

    internal sealed override bool Fits(Delegate strategy) => strategy is Func<IStrategy<TView, TMove>>;

    internal override ITable OpenTable(TableSetup setup) => new Table<TView, TMove>(this, setup);

    internal sealed override Replay Replay(GameRecord record, ReplayOptions options) =>
        new Replay<TView, TMove>(this, record, options);
}
