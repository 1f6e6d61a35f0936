using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace DistSim.Core.Input;

/// <summary>Turns the bytes of a file into text, however an editor saved it.</summary>
internal static class TextDecoder
{
    /// <summary>
    /// Western words seldom have this many accented letters in a row, and other scripts have nothing else.
    /// </summary>
    private const int LongestAccentedRun = 3;

    /// <summary>
    /// Honours a byte-order mark, recognises UTF-16 without one, and reads what is not UTF-8 as Windows-1252 if it
    /// looks Western. Every line of the result ends in a line feed alone.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string source) =>
        Detect(bytes, source).GetString(bytes).TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n');

    private static Encoding Detect(ReadOnlySpan<byte> bytes, string source) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => Western(bytes, source),
    };

    private static Encoding Western(ReadOnlySpan<byte> bytes, string source)
    {
        var (line, run) = (1, 0);
        for (var index = 0; index < bytes.Length; index++)
        {
            line += bytes[index] == '\n' ? 1 : 0;
            run = bytes[index] < 0x80 ? 0 : run + 1;
            var isUtf8 = run == 1 && Rune.DecodeFromUtf8(bytes[index..], out _, out _) == OperationStatus.Done;
            if (isUtf8 || run > LongestAccentedRun)
            {
                throw new InputException(
                    new Position(source, line),
                    "the file is neither UTF-8 nor Western European text, so its letters cannot be told. " +
                    "Save it as UTF-8.");
            }
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
