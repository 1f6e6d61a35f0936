using DistSim.Core.Games;
using DistSim.Core.Randomness;

namespace DistSim.Core.Play;

/// <summary>Where a table leaves one seat's views, and collects its moves.</summary>
internal abstract class Seat<TView, TMove> : ISeat
{
    private readonly int[] _asked;
    private int _askedCount;

    protected Seat(int seat, TableSetup setup)
    {
        _asked = new int[setup.Lanes];
        Lanes = new Lane[setup.Lanes];
        for (var lane = 0; lane < Lanes.Length; lane++)
        {
            Lanes[lane].Rng = setup.Seeds.Seat(seat, setup.FirstRepetition + lane);
        }
    }

    protected Lane[] Lanes { get; }

    public void Ask(int lane, TView view)
    {
        Lanes[lane].View = view;
        _asked[_askedCount++] = lane;
    }

    /// <summary>Gives each lane that has been asked a move or a fault.</summary>
    public abstract void Decide();

    public virtual Task DecideAsync()
    {
        Decide();
        return Task.CompletedTask;
    }

    public TMove Move(int lane) => Lanes[lane].Move;

    public Fault? Fault(int lane) => Lanes[lane].Fault;

    public virtual byte[] Notes(int lane) => [];

    /// <summary>Takes what this seat sees. Only a table with an outside bot or a person tells anything.</summary>
    public virtual void Hear(int lane, Happening happening)
    {
    }

    /// <summary>Takes the scores of a game that is over.</summary>
    public virtual void End(int lane, double[] scores)
    {
    }

    /// <summary>The lanes that have been asked since the last call. They are valid until the next is asked.</summary>
    protected ReadOnlyMemory<int> TakeAsked()
    {
        var asked = _asked.AsMemory(0, _askedCount);
        _askedCount = 0;
        return asked;
    }

    protected struct Lane
    {
        public Rng Rng;
        public TView View;
        public TMove Move;
        public Fault? Fault;
    }
}

/// <summary>Why a seat has no move to make.</summary>
internal sealed record Fault(ForfeitKind Kind, string Reason);
