using System.Buffers;
using System.Buffers.Binary;
using System.Collections;
using System.Runtime.CompilerServices;

namespace DistSim.Core.Play;

/// <summary>
/// The records of some games, a column at a time in rented arrays. An object for each game would cost more than a short
/// game does. Disposing it only hands the arrays back sooner.
/// </summary>
internal sealed class GameRecords(int count, int seats) : IReadOnlyList<GameRecord>, IDisposable
{
    /// <summary>Spare bytes after the tapes, so that a short one moves as one word whatever its length.</summary>
    public const int Slack = sizeof(ulong);

    private double[] _scores = ArrayPool<double>.Shared.Rent(checked(count * seats));
    private Extent[] _extents = ArrayPool<Extent>.Shared.Rent(count);
    private byte[] _tapes = ArrayPool<byte>.Shared.Rent(count);
    private Forfeit[]?[]? _forfeits;
    private byte[][]?[]? _notes;

    public int Count => count;

    public int Seats => seats;

    /// <summary>The length of all the tapes together.</summary>
    public int TapeBytes { get; private set; }

    /// <summary>For each game, for each seat.</summary>
    public ReadOnlyMemory<double> AllScores => _scores.AsMemory(0, count * seats);

    public bool HasForfeitsOrNotes => _forfeits is not null || _notes is not null;

    /// <summary>A copy of one game's record.</summary>
    public GameRecord this[int game] => new([.. Tape(game)], [.. Scores(game)], Forfeits(game), Notes(game));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Scores(int game) => _scores.AsSpan(game * seats, seats);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Tape(int game) => _tapes.AsSpan(_extents[game].Start, _extents[game].Length);

    public int LongestTape()
    {
        var longest = 0;
        foreach (var extent in _extents.AsSpan(0, count))
        {
            longest = Math.Max(longest, extent.Length);
        }

        return longest;
    }

    public Forfeit[] Forfeits(int game) => _forfeits?[game] ?? [];

    public byte[][] Notes(int game) => _notes?[game] ?? [];

    /// <summary>Makes room for a game's tape, which the caller fills. Games may come in any order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> AddTape(int game, int length)
    {
        if (length > _tapes.Length - TapeBytes - Slack)
        {
            Grow(length);
        }

        _extents[game] = new Extent(TapeBytes, length);
        TapeBytes += length;
        return _tapes.AsSpan(TapeBytes - length, length);
    }

    /// <summary>Adds a tape that is the lowest bytes of a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddShortTape(int game, ulong word, int length)
    {
        AddTape(game, length);
        BinaryPrimitives.WriteUInt64LittleEndian(_tapes.AsSpan(TapeBytes - length), word);
    }

    /// <summary>
    /// Copies a game's tape, and returns its length. It may overwrite <see cref="Slack"/> bytes beyond that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CopyTape(int game, Span<byte> target)
    {
        var (start, length) = _extents[game];
        if (length <= Slack)
        {
            _tapes.AsSpan(start, Slack).CopyTo(target);
        }
        else
        {
            _tapes.AsSpan(start, length).CopyTo(target);
        }

        return length;
    }

    public void SetForfeits(int game, Forfeit[] forfeits) => (_forfeits ??= new Forfeit[count][])[game] = forfeits;

    public void SetNotes(int game, byte[][] notes) => (_notes ??= new byte[count][][])[game] = notes;

    /// <summary>
    /// Copies every game to a place in a longer list, the first to one place and the rest at a stride.
    /// </summary>
    public void CopyTo(GameRecords target, int first, int stride)
    {
        var offset = target.TapeBytes;
        _tapes.AsSpan(0, TapeBytes).CopyTo(target.AddTape(first, TapeBytes));
        for (int game = 0, place = first; game < count; game++, place += stride)
        {
            target._extents[place] = _extents[game] with { Start = offset + _extents[game].Start };
        }

        for (var seat = 0; seat < seats; seat++)
        {
            var own = _scores.AsSpan(seat..(count * seats));
            CopyEvery(own, seats, target._scores.AsSpan((first * seats) + seat), stride * seats);
        }

        for (int game = 0, place = first; HasForfeitsOrNotes && game < count; game++, place += stride)
        {
            if (_forfeits?[game] is { } forfeits)
            {
                target.SetForfeits(place, forfeits);
            }

            if (_notes?[game] is { } notes)
            {
                target.SetNotes(place, notes);
            }
        }
    }

    /// <summary>Copies one game of another list to a place in this one.</summary>
    public void Take(int game, GameRecords source, int index, bool withNotes)
    {
        var tape = source.Tape(index);
        tape.CopyTo(AddTape(game, tape.Length));
        source.Scores(index).CopyTo(Scores(game));
        if (source._forfeits?[index] is { } forfeits)
        {
            SetForfeits(game, forfeits);
        }

        if (withNotes && source._notes?[index] is { } notes)
        {
            SetNotes(game, notes);
        }
    }

    public IEnumerator<GameRecord> GetEnumerator() =>
        Enumerable.Range(0, count).Select(game => this[game]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(_scores);
        ArrayPool<Extent>.Shared.Return(_extents);
        ArrayPool<byte>.Shared.Return(_tapes);
        (_scores, _extents, _tapes) = ([], [], []);
    }

    private static void CopyEvery(ReadOnlySpan<double> source, int sourceStep, Span<double> target, int targetStep)
    {
        for (int from = 0, to = 0; from < source.Length; from += sourceStep, to += targetStep)
        {
            target[to] = source[from];
        }
    }

    private void Grow(int length)
    {
        var larger = ArrayPool<byte>.Shared.Rent(checked(TapeBytes + length + Slack));
        _tapes.AsSpan(0, TapeBytes).CopyTo(larger);
        ArrayPool<byte>.Shared.Return(_tapes);
        _tapes = larger;
    }

    private readonly record struct Extent(int Start, int Length);
}
