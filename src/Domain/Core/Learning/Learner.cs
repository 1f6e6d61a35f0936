using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Randomness;

namespace DistSim.Core.Learning;

/// <summary>
/// Learns across games. It observes a generation's games in plan order, then publishes a model. What it publishes
/// must follow from those games, its saved state and the random stream that it is given, and from nothing else.
/// </summary>
public abstract class Learner
{
    private protected Learner()
    {
    }

    /// <summary>Ends a generation.</summary>
    public abstract Publication Publish(ref Rng rng);

    /// <summary>Writes all that it needs to go on after a crash. Called only after <see cref="Publish"/>.</summary>
    public abstract void Save(BinaryWriter writer);

    /// <summary>Reads into a new learner what <see cref="Save"/> wrote.</summary>
    public abstract void Load(BinaryReader reader);

    internal abstract void Observe(Replay replay, IReadOnlyList<string> players, SeatSet seats);
}

/// <summary>A learner for a <see cref="Game{TView, TMove}"/>.</summary>
public abstract class Learner<TView, TMove> : Learner
{
    public abstract void Observe(SeenGame<TView, TMove> game);

    internal sealed override void Observe(Replay replay, IReadOnlyList<string> players, SeatSet seats) =>
        Observe(((Replay<TView, TMove>)replay).SeenFrom(seats, players));
}

/// <summary>A new version of a learner's model, and the figures that describe it.</summary>
public sealed record Publication(Model Model, IReadOnlyList<Metric> Metrics);
