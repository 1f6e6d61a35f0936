using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using Google.Protobuf;

namespace DistSim.Journal.Events;

/// <summary>Converts a block of games to and from its event.</summary>
internal static class BlockCodec
{
    public static BlockPlayed ToEvent(this PlayedBlock played, string node) => new()
    {
        Tournament = played.Block.Tournament,
        Generation = played.Block.Generation,
        FirstGame = played.Block.FirstGame,
        Segments = { played.Block.Segments.Select(ToData) },
        OpensBand = played.Block.OpensBand,
        ClosesBand = played.Block.ClosesBand,
        IsJudged = played.Block.IsJudged,
        Node = node,
        Tally = played.Summarise().ToData(),
        Games = GamesCodec.Pack(played.Records),
    };

    public static BlockSummary ToSummary(this BlockPlayed stored) =>
        new(stored.Tally.ToTally(), stored.ClosesBand, stored.Node);

    public static List<Segment> ToSegments(this BlockPlayed stored) => [.. stored.Segments.Select(ToSegment)];

    /// <exception cref="InvalidDataException">The event is damaged.</exception>
    public static PlayedBlock ToBlock(this BlockPlayed stored)
    {
        try
        {
            var segments = stored.ToSegments();
            var block = new Block(
                stored.Tournament, stored.Generation, stored.FirstGame, segments, stored.OpensBand, stored.ClosesBand)
            {
                IsJudged = stored.IsJudged,
            };
            var seats = segments[0].Pairing.Players.Count;
            return segments.TrueForAll(segment => segment.Games > 0 && segment.Pairing.Players.Count == seats)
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
