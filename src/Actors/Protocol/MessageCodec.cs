using DistSim.Core.Cutting;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;
using Google.Protobuf;

namespace DistSim.Actors.Protocol;

/// <summary>Converts loans and timings to and from the parts of messages.</summary>
internal static class MessageCodec
{
    /// <summary>Akka drops a message larger than its frame without a word, so this is well below that.</summary>
    private const int MostBytes = 1 << 20;

    /// <summary>Whether it may travel as a message. If not, its receiver reads it from the journal.</summary>
    public static bool FitsAFrame(this IMessage message) => message.CalculateSize() <= MostBytes;

    public static LoanData ToData(this Loan loan) => new()
    {
        Sweep = loan.Donor.Sweep,
        FirstGame = loan.FirstGame,
        Pairing = loan.Start.Pairing,
        FirstRepetition = loan.Start.Repetition,
        Repetitions = (int)loan.Repetitions,
    };

    public static Borrowing ToBorrowing(this LoanData loan) =>
        new(loan.Sweep, loan.FirstGame, new Place(loan.Pairing, loan.FirstRepetition), loan.Repetitions);

    public static Timing ToTiming(this TimingData timing) =>
        new(timing.Seconds, [.. timing.Players.Select(own => new PlayerTiming(own.Player, own.Games, own.Seconds))]);
}
