using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using Google.Protobuf;

namespace DistSim.Journal.Events;

/// <summary>Converts a block of games to and from its event.</summary>
internal static class BlockCodec
{
    public static BlockPlayed ToEvent(this PlayedBlock played, string node, int reusedGames = 0) => new()
    {
        Tournament = played.Block.Tournament,
        Generation = played.Block.Generation,
        FirstGame = played.Block.FirstGame,
        Segments = { played.Block.Segments.Select(ToData) },
        BandOffset = (int)(played.Block.Segments[0].FirstRepetition - played.Block.BandStart),
        OpensSample = played.Block.OpensSample,
        ClosesSample = played.Block.ClosesSample,
        IsJudged = played.Block.IsJudged,
        Node = node,
        ReusedGames = reusedGames,
        Tally = played.Summarise().ToData(),
        Games = GamesCodec.Pack(played.Records),
    };

    public static BlockSummary ToSummary(this BlockPlayed stored) =>
        new(stored.ToOutline(), stored.Tally.ToTally(), stored.Node) { ReusedGames = stored.ReusedGames };

    /// <summary>Which games it holds.</summary>
    public static Block ToOutline(this BlockPlayed stored) =>
        new(stored.Tournament, stored.Generation, stored.FirstGame, stored.ToSegments())
        {
            BandStart = stored.Segments[0].FirstRepetition - stored.BandOffset,
            OpensSample = stored.OpensSample,
            ClosesSample = stored.ClosesSample,
            IsJudged = stored.IsJudged,
        };

    public static List<Segment> ToSegments(this BlockPlayed stored) => [.. stored.Segments.Select(ToSegment)];

    /// <exception cref="InvalidDataException">The event is damaged.</exception>
    public static PlayedBlock ToBlock(this BlockPlayed stored)
    {
        try
        {
            var block = stored.ToOutline();
            var seats = block.Segments[0].Pairing.Players.Count;
            return block.Segments.All(segment => segment.Games > 0 && segment.Pairing.Players.Count == seats)
                ? new PlayedBlock(block, GamesCodec.Unpack(stored.Games, block.Games, seats))
                : throw new InvalidDataException("its pairings make no sense");
        }
        catch (Exception error) when (
            error is InvalidOperationException or InvalidProtocolBufferException or ArgumentException
                or OverflowException)
        {
            throw new InvalidDataException("its games cannot be unpacked", error);
        }
    }

    private static SegmentData ToData(Segment segment) => new()
    {
        Players = { segment.Pairing.Players },
        Rotations = segment.Pairing.Rotations,
        FirstRepetition = segment.FirstRepetition,
        Repetitions = segment.Repetitions,
    };

    private static Segment ToSegment(SegmentData data) =>
        new(new Pairing([.. data.Players], data.Rotations), data.FirstRepetition, data.Repetitions);
}
