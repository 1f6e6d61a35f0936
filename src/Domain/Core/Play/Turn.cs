namespace DistSim.Core.Play;

/// <summary>Every seat, at any table of a block, that waits on one player.</summary>
/// <param name="player">The player's number within the block.</param>
internal sealed class Turn(int player)
{
    private readonly List<ISeat> _seats = [];

    public int Player => player;

    /// <summary>The games that it has been seated for.</summary>
    public long Games { get; set; }

    /// <summary>The time that it has taken to decide. Whoever has it decide keeps this.</summary>
    public TimeSpan Spent { get; set; }

    public bool IsEmpty => _seats.Count == 0;

    public void Add(ISeat seat) => _seats.Add(seat);

    /// <summary>Decides at every seat, which ends the turn.</summary>
    public void Decide()
    {
        foreach (var seat in _seats)
        {
            seat.Decide();
        }

        _seats.Clear();
    }
}
