using System.IO.Compression;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using Google.Protobuf;

namespace DistSim.Actors.Protocol;

/// <summary>Converts a block of games to and from its event.</summary>
internal static class BlockCodec
{
    private const int BrotliQuality = 1;
    private const int BrotliWindowBits = 18;

    public static BlockPlayed ToEvent(this PlayedBlock played, string node) => new()
    {
        Tournament = played.Block.Tournament,
        Generation = played.Block.Generation,
        FirstGame = played.Block.FirstGame,
        Segments = { played.Block.Segments.Select(ToData) },
        OpensBand = played.Block.OpensBand,
        ClosesBand = played.Block.ClosesBand,
        Node = node,
        Tally = played.Summarise().ToData(),
        Games = Compress(ToData(played.Records).ToByteArray()),
    };

    public static BlockSummary ToSummary(this BlockPlayed stored) =>
        new(stored.Tally.ToTally(), stored.ClosesBand, stored.Node);

    /// <exception cref="InvalidDataException">The event is damaged.</exception>
    public static PlayedBlock ToBlock(this BlockPlayed stored)
    {
        try
        {
            var segments = stored.Segments.Select(ToSegment).ToList();
            var block = new Block(
                stored.Tournament, stored.Generation, stored.FirstGame, segments, stored.OpensBand, stored.ClosesBand);
            using var bytes =
                new BrotliStream(new MemoryStream(stored.Games.ToByteArray()), CompressionMode.Decompress);
            var records = ToRecords(GamesData.Parser.ParseFrom(bytes), segments[0].Pairing.Players.Count);
            return records.Length == block.Games && segments.TrueForAll(segment => segment.Games > 0)
                ? new PlayedBlock(block, records)
                : throw new InvalidDataException($"it holds {records.Length} games, and lists {block.Games}");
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

    private static GamesData ToData(GameRecord[] records)
    {
        var data = new GamesData();
        data.TapeLengths.Capacity = records.Length;
        data.Scores.Capacity = records.Length * records[0].Scores.Length;
        var tapes = new byte[records.Sum(record => record.Tape.Length)];
        var written = 0;
        for (var game = 0; game < records.Length; game++)
        {
            var record = records[game];
            record.Tape.CopyTo(tapes.AsSpan(written));
            written += record.Tape.Length;
            data.TapeLengths.Add(record.Tape.Length);
            foreach (var score in record.Scores)
            {
                data.Scores.Add(score);
            }

            foreach (var forfeit in record.Forfeits)
            {
                data.Forfeits.Add(ToData(game, forfeit));
            }

            foreach (var notes in record.Notes)
            {
                data.Notes.Add(UnsafeByteOperations.UnsafeWrap(notes));
            }
        }

        data.Tapes = UnsafeByteOperations.UnsafeWrap(tapes);
        return data;
    }

    private static GameRecord[] ToRecords(GamesData data, int seats)
    {
        var forfeits = data.Forfeits.ToLookup(forfeit => forfeit.Game, ToForfeit);
        var scores = data.Scores.ToArray();
        var notes = data.Notes.Select(bytes => bytes.ToByteArray()).ToArray();
        var records = new GameRecord[data.TapeLengths.Count];
        var tapes = data.Tapes.Span;
        for (var game = 0; game < records.Length; game++)
        {
            var bySeat = (game * seats)..((game + 1) * seats);
            var tape = tapes[..data.TapeLengths[game]];
            tapes = tapes[tape.Length..];
            records[game] = new GameRecord(
                tape.ToArray(), scores[bySeat], [.. forfeits[game]], notes.Length == 0 ? [] : notes[bySeat]);
        }

        return records;
    }

    private static ForfeitData ToData(int game, Forfeit forfeit) => new()
    {
        Game = game,
        Seat = forfeit.Seat,
        Kind = (int)forfeit.Kind,
        Step = forfeit.Step,
        Reason = forfeit.Reason,
    };

    private static Forfeit ToForfeit(ForfeitData data) => Enum.IsDefined((ForfeitKind)data.Kind)
        ? new(data.Seat, (ForfeitKind)data.Kind, data.Step, data.Reason)
        : throw new InvalidDataException("a forfeit is of no known kind");

    private static ByteString Compress(byte[] bytes)
    {
        var packed = GC.AllocateUninitializedArray<byte>(BrotliEncoder.GetMaxCompressedLength(bytes.Length));
        return BrotliEncoder.TryCompress(bytes, packed, out var length, BrotliQuality, BrotliWindowBits)
            ? UnsafeByteOperations.UnsafeWrap(packed.AsMemory(0, length))
            : throw new InvalidOperationException("Brotli could not compress a block.");
    }
}
