using System.Buffers;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using DistSim.Core.Play;
using Google.Protobuf;

namespace DistSim.Journal.Events;

/// <summary>Converts a block's records to and from a compressed <see cref="GamesData"/>.</summary>
internal static class GamesCodec
{
    private const int BrotliQuality = 0;
    private const int BrotliWindowBits = 18;

    /// <summary>Only the result is newly allocated, because large garbage sets off full collections.</summary>
    public static ByteString Pack(GameRecords records)
    {
        using var lengths = new Rented(records.Count * NumberColumn.Widest);
        using var tapes = new Rented(records.TapeBytes + GameRecords.Slack);
        using var scores = new Rented(records.AllScores.Length * NumberColumn.Widest);
        var data = new GamesData
        {
            TapeLengths = lengths.Wrap(WriteTapes(records, lengths.Span, tapes.Span)),
            Tapes = tapes.Wrap(records.TapeBytes),
            Scores = scores.Wrap(NumberColumn.Write(records.AllScores.Span, scores.Span)),
        };
        for (var game = 0; records.HasForfeitsOrNotes && game < records.Count; game++)
        {
            data.Forfeits.Add(records.Forfeits(game).Select(forfeit => ToData(game, forfeit)));
            data.Notes.Add(records.Notes(game).Select(notes => UnsafeByteOperations.UnsafeWrap(notes)));
        }

        using var plain = new Rented(data.CalculateSize());
        using var packed = new Rented(BrotliEncoder.GetMaxCompressedLength(plain.Span.Length));
        data.WriteTo(plain.Span);
        return BrotliEncoder.TryCompress(plain.Span, packed.Span, out var length, BrotliQuality, BrotliWindowBits)
            ? ByteString.CopyFrom(packed.Span[..length])
            : throw new InvalidOperationException("Brotli could not compress a block.");
    }

    /// <exception cref="InvalidDataException">Among others, if the bytes are damaged.</exception>
    public static GameRecords Unpack(ByteString packed, int games, int seats)
    {
        using var bytes = new BrotliStream(new MemoryStream(packed.ToByteArray()), CompressionMode.Decompress);
        var data = GamesData.Parser.ParseFrom(bytes);
        var records = ReadColumns(data, games, seats);
        if (data.Notes.Count != 0 && data.Notes.Count != games * seats)
        {
            throw new InvalidDataException("its notes are not those of its games");
        }

        foreach (var forfeits in data.Forfeits.GroupBy(forfeit => forfeit.Game))
        {
            if ((uint)forfeits.Key >= games || forfeits.Count() > seats)
            {
                throw new InvalidDataException("its forfeits are not those of its games");
            }

            records.SetForfeits(forfeits.Key, [.. forfeits.Select(forfeit => ToForfeit(forfeit, seats))]);
        }

        foreach (var (game, notes) in data.Notes.Select(seat => seat.ToByteArray()).Chunk(seats).Index())
        {
            records.SetNotes(game, notes);
        }

        return records;
    }

    /// <summary>Puts the tapes in the games' order, and returns the size of the column of their lengths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WriteTapes(GameRecords records, Span<byte> column, Span<byte> tapes)
    {
        var lengths = ArrayPool<double>.Shared.Rent(records.Count);
        for (var game = 0; game < records.Count; game++)
        {
            var length = records.CopyTape(game, tapes);
            lengths[game] = length;
            tapes = tapes[length..];
        }

        var size = NumberColumn.Write(lengths.AsSpan(0, records.Count), column);
        ArrayPool<double>.Shared.Return(lengths);
        return size;
    }

    private static GameRecords ReadColumns(GamesData data, int games, int seats)
    {
        var lengths = NumberColumn.Read(data.TapeLengths.Span, games);
        var scores = NumberColumn.Read(data.Scores.Span, (long)games * seats);
        var tapes = data.Tapes.Span;
        var records = new GameRecords(games, seats);
        for (var game = 0; game < games; game++)
        {
            var tape = tapes[..(int)lengths[game]];
            tape.CopyTo(records.AddTape(game, tape.Length));
            tapes = tapes[tape.Length..];
            scores.AsSpan(game * seats, seats).CopyTo(records.Scores(game));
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

    private static Forfeit ToForfeit(ForfeitData data, int seats) =>
        Enum.IsDefined((ForfeitKind)data.Kind) && (uint)data.Seat < seats
            ? new(data.Seat, (ForfeitKind)data.Kind, data.Step, data.Reason)
            : throw new InvalidDataException("a forfeit is of no known kind or seat");

    private sealed class Rented(int length) : IDisposable
    {
        private readonly byte[] _bytes = ArrayPool<byte>.Shared.Rent(length);

        public Span<byte> Span => _bytes.AsSpan(0, length);

        public ByteString Wrap(int used) => UnsafeByteOperations.UnsafeWrap(_bytes.AsMemory(0, used));

        public void Dispose() => ArrayPool<byte>.Shared.Return(_bytes);
    }
}
