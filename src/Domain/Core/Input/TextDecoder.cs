using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace DistSim.Core.Input;

/// <summary>Turns the bytes of a file into text, however an editor saved it.</summary>
/// <remarks>
/// A byte-order mark decides, and UTF-16 is recognised without one. Then comes UTF-8 if the bytes are valid as such,
/// whatever an XML declaration says, since editors change the bytes and leave the declaration. Then a declared code
/// page, and last Windows-1252 if the text looks Western.
/// </remarks>
internal static partial class TextDecoder
{
    private const int ChunkSize = 1 << 16;
    private const int HeadSize = 256;
    private const int Western = 1252;

    /// <summary>Every line of the result ends in a line feed alone, and its accents are composed.</summary>
    public static string Decode(ArraySegment<byte> bytes, string source)
    {
        using var stream = new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count);
        var encoding = Detect(stream, source);
        var body = bytes.AsSpan(bytes.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0);
        var text = encoding.GetString(body).TrimStart('\uFEFF').TrimEnd('\x1A');
        return Accents.Compose(text.Replace("\r\n", "\n").Replace('\r', '\n'));
    }

    /// <summary>For a file too large to hold. Line ends and accents are left to the caller.</summary>
    /// <param name="bytes">A stream that can seek.</param>
    /// <param name="source">What error messages call it.</param>
    public static TextReader Open(Stream bytes, string source)
    {
        var encoding = Detect(bytes, source);
        bytes.Position = 0;
        return new StreamReader(bytes, encoding, detectEncodingFromByteOrderMarks: false, ChunkSize);
    }

    private static Encoding Detect(Stream bytes, string source)
    {
        Span<byte> head = stackalloc byte[HeadSize];
        head = head[..bytes.ReadAtLeast(head, HeadSize, throwOnEndOfStream: false)];
        return head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when head.Contains((byte)0) => throw new InputException(
                new Position(source, 1),
                "this is no text file. Unpack any archive but gzip, and save a spreadsheet as CSV."),
            _ when IsUtf8(bytes) => Encoding.UTF8,
            _ => Declared(Encoding.Latin1.GetString(head)) ?? RequireWestern(bytes, source),
        };
    }

    private static bool IsUtf8(Stream bytes) => Chunks(bytes).All(chunk => Utf8.IsValid(chunk.Span));

    /// <summary>Null unless an XML declaration names a code page.</summary>
    private static Encoding? Declared(string head) => XmlDeclaration().Match(head) is { Success: true } declaration
        ? CodePagesEncodingProvider.Instance.GetEncoding(declaration.Groups["name"].Value)
        : null;

    private static Encoding RequireWestern(Stream bytes, string source)
    {
        var line = 1;
        foreach (var chunk in Chunks(bytes))
        {
            if (Foreign().Match(Encoding.Latin1.GetString(chunk.Span)) is { Success: true } foreign)
            {
                throw new InputException(
                    new Position(source, line + chunk.Span[..foreign.Index].Count((byte)'\n')),
                    "the file is neither UTF-8 nor Western European text, so its letters cannot be told. " +
                    "Save it as UTF-8.");
            }

            line += chunk.Span.Count((byte)'\n');
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(Western)!;
    }

    /// <summary>All the bytes, cut where no UTF-8 sequence is split. A chunk is valid until the next.</summary>
    private static IEnumerable<ReadOnlyMemory<byte>> Chunks(Stream bytes)
    {
        const int LongestTail = 3;
        var buffer = new byte[Math.Min(ChunkSize, bytes.Length)];
        bytes.Position = 0;
        while (bytes.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) is > 0 and var length)
        {
            var tail = buffer.AsSpan(Math.Max(0, length - LongestTail)..length);
            var lead = bytes.Position < bytes.Length ? tail.LastIndexOfAnyInRange((byte)0xC0, (byte)0xFF) : -1;
            var unread = lead < 0 ? 0 : tail.Length - lead;
            bytes.Position -= unread;
            yield return buffer.AsMemory(0, length - unread);
        }
    }

    [GeneratedRegex("""\A\s*<\?xml[^>]*encoding\s*=\s*["'](?<name>[\w.-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex XmlDeclaration();

    /// <summary>
    /// What Western text lacks: UTF-8 sequences; four accented letters in a row, of which other scripts have nothing
    /// else; bytes that Windows-1252 leaves unused; and signs inside a word, as Central European letters would be.
    /// </summary>
    [GeneratedRegex(
        @"(?<![\x80-\xFF])([\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2})|[\x80-\xFF]{4}|[\x81\x8D\x8F\x90\x9D]"
        + @"|[a-z][\xA1\xA3\xA5\xAF\xB3\xB9\xBF][a-z]")]
    private static partial Regex Foreign();
}
