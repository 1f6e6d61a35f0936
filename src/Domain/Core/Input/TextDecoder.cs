using System.Text;
using System.Text.Unicode;

namespace DistSim.Core.Input;

/// <summary>Turns the bytes of a file into text, however an editor saved it.</summary>
internal static class TextDecoder
{
    /// <summary>
    /// Honours a byte-order mark, recognises UTF-16 without one, and reads what is not UTF-8 as Windows-1252.
    /// Every line of the result ends in a line feed alone.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        Detect(bytes).GetString(bytes).TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n');

    private static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
