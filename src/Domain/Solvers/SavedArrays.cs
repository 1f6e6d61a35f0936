using System.Runtime.InteropServices;

namespace DistSim.Solvers;

/// <summary>Saves and loads, bit for bit, arrays whose length both sides know.</summary>
internal static class SavedArrays
{
    public static void WriteAll<T>(this BinaryWriter writer, T[] values)
        where T : unmanaged => writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));

    public static void ReadInto<T>(this BinaryReader reader, T[] values)
        where T : unmanaged => reader.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
}
