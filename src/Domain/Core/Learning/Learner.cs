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

    /// <summary>Ends a generation of a test stage, with the figures for the games that it has just evaluated.</summary>
    public virtual IReadOnlyList<Metric> Report() => [];

    /// <summary>Writes all that it needs to go on after a crash. Called only between generations.</summary>
    public abstract void Save(BinaryWriter writer);

    /// <summary>Reads into a new learner what <see cref="Save"/> wrote.</summary>
    public abstract void Load(BinaryReader reader);

    internal abstract void Read(Replay replay, IReadOnlyList<string> players, SeatSet seats, bool isTest);
}

/// <summary>A learner for a <see cref="Game{TView, TMove}"/>.</summary>
public abstract class Learner<TView, TMove> : Learner
{
    public abstract void Observe(SeenGame<TView, TMove> game);

    /// <summary>Takes the place of <see cref="Observe"/> in a test stage. It must leave the model as it is.</summary>
    public virtual void Evaluate(SeenGame<TView, TMove> game)
    {
    }

    internal sealed override void Read(Replay replay, IReadOnlyList<string> players, SeatSet seats, bool isTest)
    {
        var game = ((Replay<TView, TMove>)replay).SeenFrom(seats, players);
        if (isTest)
        {
            Evaluate(game);
        }
        else
        {
            Observe(game);
        }
    }
}

/// <summary>A new version of a learner's model, and its figures. A learner that only measures has no model.</summary>
public sealed record Publication(Model? Model, IReadOnlyList<Metric> Metrics);
