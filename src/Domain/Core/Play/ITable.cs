using DistSim.Core.Games;
using DistSim.Core.Randomness;

namespace DistSim.Core.Play;

/// <summary>
/// Games between the same players in the same seats, played in lockstep, one in each lane. Until nobody is
/// <see cref="Waiting"/>, the caller has each waiting seat decide and then advances the table.
/// </summary>
internal interface ITable
{
    /// <summary>The seats that some lane waits on, and at the end those of bots that have yet to be told.</summary>
    SeatSet Waiting { get; }

    /// <summary>By lane, and complete once nobody is waiting.</summary>
    GameRecords Records { get; }

    ISeat Seat(int seat);

    void Advance();
}

/// <summary>One seat of a table. It holds that seat's strategies and views, and nothing of the games' states.</summary>
internal interface ISeat
{
    /// <summary>Chooses a move in every lane that waits on this seat.</summary>
    void Decide();

    /// <summary>The same, for a seat that may have to wait for another process, which then holds no thread.</summary>
    Task DecideAsync()
    {
        Decide();
        return Task.CompletedTask;
    }
}

/// <param name="Strategies">
/// By seat, what <see cref="StrategyKind.Prepare"/> gave, or a function that opens a <see cref="Bots.BotSession"/>.
/// </param>
/// <param name="Seeds">The table's random streams.</param>
/// <param name="FirstRepetition">The repetition that lane 0 plays. The other lanes follow on.</param>
/// <param name="Lanes">The number of games.</param>
/// <param name="KeepsNotes">Whether players' notes are stored.</param>
internal sealed record TableSetup(
    IReadOnlyList<Delegate> Strategies, TableSeeds Seeds, long FirstRepetition, int Lanes, bool KeepsNotes)
{
    public Pulse Pulse { get; init; } = new();
}

/// <summary>Counts moves as they are made, so that another thread can tell slow play from play that is stuck.</summary>
internal sealed class Pulse
{
    private long _beats;

    public long Beats => Volatile.Read(ref _beats);

    public void Beat() => _beats++;
}

/// <summary>The random streams of one seating, for any repetition.</summary>
internal readonly record struct TableSeeds(Seed Deals, Seed Players)
{
    public Rng Chance(long repetition) => Deals.With(repetition).Open();

    public Rng Seat(int seat, long repetition) => Players.With((repetition * SeatSet.MaxSeats) + seat).Open();

    /// <summary>Gives <see cref="Chance"/> for successive repetitions.</summary>
    public void OpenChance(long firstRepetition, Span<Rng> streams) => Deals.OpenEach(firstRepetition, 1, streams);

    /// <summary>Gives <see cref="Seat"/> for successive repetitions.</summary>
    public void OpenSeat(int seat, long firstRepetition, Span<Rng> streams) =>
        Players.OpenEach((firstRepetition * SeatSet.MaxSeats) + seat, SeatSet.MaxSeats, streams);
}
