using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using DistSim.Core.Games;

namespace DistSim.Core.Play;

/// <summary>
/// One seat's notes in one game, as bytes. A note is its name's length in a byte, the name, the count of its values in
/// two bytes, and the values. A zero byte ends a decision.
/// </summary>
internal sealed class Notepad : INotepad
{
    private readonly ArrayBufferWriter<byte> _bytes = new();
    private int _completeLength;

    public void Add(string name, params ReadOnlySpan<double> values)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var nameLength = checked((byte)Encoding.UTF8.GetByteCount(name));
        var size = 1 + nameLength + sizeof(ushort) + (values.Length * sizeof(double));
        var note = _bytes.GetSpan(size);
        note[0] = nameLength;
        Encoding.UTF8.GetBytes(name, note[1..]);
        BinaryPrimitives.WriteUInt16LittleEndian(note[(1 + nameLength)..], checked((ushort)values.Length));
        for (var index = 0; index < values.Length; index++)
        {
            var offset = size - ((values.Length - index) * sizeof(double));
            BinaryPrimitives.WriteDoubleLittleEndian(note[offset..], values[index]);
        }

        _bytes.Advance(size);
    }

    public void EndDecision()
    {
        _bytes.Write<byte>([0]);
        _completeLength = _bytes.WrittenCount;
    }

    public byte[] ToArray() => _bytes.WrittenSpan[.._completeLength].ToArray();

    /// <summary>The notes on each decision, in order.</summary>
    public static List<Note[]> Read(byte[] bytes)
    {
        var decisions = new List<Note[]>();
        var notes = new List<Note>();
        using var reader = new BinaryReader(new MemoryStream(bytes));
        while (reader.BaseStream.Position < bytes.Length)
        {
            var nameLength = reader.ReadByte();
            if (nameLength == 0)
            {
                decisions.Add([.. notes]);
                notes.Clear();
                continue;
            }

            var name = Encoding.UTF8.GetString(reader.ReadBytes(nameLength));
            var values = new double[reader.ReadUInt16()];
            for (var index = 0; index < values.Length; index++)
            {
                values[index] = reader.ReadDouble();
            }

            notes.Add(new Note(name, values));
        }

        return decisions;
    }
}
