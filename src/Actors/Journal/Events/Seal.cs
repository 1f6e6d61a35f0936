using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using Google.Protobuf;

namespace DistSim.Journal.Events;

/// <summary>
/// Ends a message with a hash of its type and bytes. Protobuf alone cannot tell damage: a message that is emptied, cut
/// between two fields or read as another type still parses. The seal is a field too, so any Protobuf reader skips it.
/// </summary>
internal static class Seal
{
    private const int Size = 2 + sizeof(ulong);

    /// <summary>Field 2047, of type fixed64.</summary>
    private static ReadOnlySpan<byte> Tag => [0xF9, 0x7F];

    public static byte[] ToSealedBytes(this IMessage message)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(message.CalculateSize() + Size);
        var body = bytes.AsSpan(..^Size);
        message.WriteTo(body);
        Tag.CopyTo(bytes.AsSpan(^Size));
        BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(^sizeof(ulong)), Hash(message.Descriptor.Name, body));
        return bytes;
    }

    public static bool IsIntact(string type, ReadOnlySpan<byte> bytes) =>
        bytes.Length >= Size
        && bytes[^Size..].StartsWith(Tag)
        && BinaryPrimitives.ReadUInt64LittleEndian(bytes[^sizeof(ulong)..]) == Hash(type, Body(bytes));

    public static ReadOnlySpan<byte> Body(ReadOnlySpan<byte> bytes) => bytes[..^Size];

    private static ulong Hash(string type, ReadOnlySpan<byte> body) =>
        XxHash3.HashToUInt64(body, (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(type)));
}
