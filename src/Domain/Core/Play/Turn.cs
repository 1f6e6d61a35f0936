using DistSim.Core.Sweeps;

namespace DistSim.Core.Play;

/// <summary>Every seat, at any table of a block, that waits on one player.</summary>
/// <param name="player">The player's number within the block.</param>
/// <param name="spec">Who it is.</param>
internal sealed class Turn(int player, PlayerSpec spec)
{
    private readonly List<ISeat> _seats = [];

    public int Player => player;

    public PlayerSpec Spec => spec;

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

    /// <summary>The same for a bot. Its seats are asked one after another, so only one batch is under way.</summary>
    public async Task DecideAsync()
    {
        foreach (var seat in _seats)
        {
            await seat.DecideAsync();
        }

        _seats.Clear();
    }
}
