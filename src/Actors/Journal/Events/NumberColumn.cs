using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace DistSim.Journal.Events;

/// <summary>
/// Stores numbers in the narrowest little-endian type that holds them all exactly: a signed integer of one or two
/// bytes, or a double. The length tells which. Compression would find the same, but takes longer than a short game.
/// </summary>
internal static class NumberColumn
{
    public const int Widest = sizeof(double);

    /// <summary>Returns the number of bytes written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // Called too seldom for the runtime to find it hot.
    public static int Write(ReadOnlySpan<double> numbers, Span<byte> bytes)
    {
        var width = WidthOf(numbers);
        for (var index = 0; index < numbers.Length; index++)
        {
            switch (width)
            {
                case sizeof(sbyte):
                    bytes[index] = (byte)double.ConvertToIntegerNative<int>(numbers[index]);
                    break;
                case sizeof(short):
                    var whole = (short)double.ConvertToIntegerNative<int>(numbers[index]);
                    BinaryPrimitives.WriteInt16LittleEndian(bytes[(index * width)..], whole);
                    break;
                default:
                    BinaryPrimitives.WriteDoubleLittleEndian(bytes[(index * width)..], numbers[index]);
                    break;
            }
        }

        return numbers.Length * width;
    }

    /// <exception cref="InvalidDataException">The bytes are not so many numbers.</exception>
    public static double[] Read(ReadOnlySpan<byte> bytes, long count)
    {
        var (width, rest) = Math.DivRem(bytes.Length, count);
        if (rest != 0 || width is not (sizeof(sbyte) or sizeof(short) or sizeof(double)))
        {
            throw new InvalidDataException("it does not hold the games that it lists");
        }

        var numbers = new double[count];
        for (var index = 0; index < numbers.Length; index++, bytes = bytes[(int)width..])
        {
            numbers[index] = width switch
            {
                sizeof(sbyte) => (sbyte)bytes[0],
                sizeof(short) => BinaryPrimitives.ReadInt16LittleEndian(bytes),
                _ => BinaryPrimitives.ReadDoubleLittleEndian(bytes),
            };
        }

        return numbers;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WidthOf(ReadOnlySpan<double> numbers)
    {
        var magnitudes = 0;
        foreach (var number in numbers)
        {
            var whole = double.ConvertToIntegerNative<int>(number);
            if (whole != number)
            {
                return sizeof(double);
            }

            magnitudes |= whole ^ (whole >> 31);
        }

        return magnitudes <= sbyte.MaxValue ? sizeof(sbyte) : magnitudes <= short.MaxValue ? sizeof(short) : Widest;
    }
}
