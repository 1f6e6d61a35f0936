using System.IO.Compression;
using System.Text;
using DistSim.Core.Input;

namespace DistSim.Cli.Terminal;

/// <summary>The one place that reads users' text files. Any of them may be packed with gzip.</summary>
internal static class UserFile
{
    private const int MaxMebibytes = 128;
    private const int MaxBytes = MaxMebibytes << 20;
    private const int LongestPath = 4096;

    public static string Read(string path) => Open(path, file => Decode(file, path));

    /// <summary>Hands over a file of any size without holding its text. A pipe or a gzip file is read whole.</summary>
    public static T Stream<T>(string path, Func<TextReader, T> read) => Open(path, file =>
    {
        Span<byte> head = stackalloc byte[2];
        using var text = file is { CanSeek: true, Length: > 0 }
            && !IsGzip(head[..RandomAccess.Read(file.SafeFileHandle, head, fileOffset: 0)])
                ? TextDecoder.Open(file, path)
                : new StringReader(Decode(file, path));
        return read(text);
    });

    private static string Decode(FileStream file, string path)
    {
        var bytes = ReadAll(file, path);
        return TextDecoder.Decode(IsGzip(bytes) ? Unpack(bytes, path) : bytes, path);
    }

    private static bool IsGzip(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    /// <summary>A file that is cut short fails because Directory.Build.props sets UseStrictValidation.</summary>
    private static ArraySegment<byte> Unpack(ArraySegment<byte> packed, string path)
    {
        try
        {
            using var bytes = new MemoryStream(packed.Array!, packed.Offset, packed.Count);
            using var gzip = new GZipStream(bytes, CompressionMode.Decompress);
            return ReadAll(gzip, $"{path}, when unpacked,");
        }
        catch (InvalidDataException)
        {
            throw new InputException($"{path} is packed with gzip, but is damaged or cut short.");
        }
    }

    private static T Open<T>(string path, Func<FileStream, T> read)
    {
        try
        {
            using var file = new FileStream(Locate(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return read(file);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw NoSuchFile(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                Directory.Exists(path) ? $"{path} is a folder, not a file." : $"cannot read {path}: {error.Message}");
        }
    }

    /// <summary>A path in a sweep has its accents composed, and the name on the disk may not.</summary>
    private static string Locate(string path)
    {
        if (path.Length == 0 || path.Contains('\0'))
        {
            throw NoSuchFile(path);
        }

        if (Path.Exists(path) || Ascii.IsValid(path) || path.Length > LongestPath
            || Path.GetDirectoryName(Path.GetFullPath(path)) is not { } parent)
        {
            return path;
        }

        var name = Accents.Compose(Path.GetFileName(path));
        var folder = Locate(parent);
        var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder) : [];
        return entries.FirstOrDefault(entry => Accents.Compose(Path.GetFileName(entry)) == name) ?? path;
    }

    /// <summary>A pipe, a device or unpacked text has no length, and may never end.</summary>
    private static ArraySegment<byte> ReadAll(Stream file, string path)
    {
        var length = file.CanSeek ? file.Length : 0;
        var bytes = new MemoryStream(length <= MaxBytes ? (int)length : throw TooLarge(path));
        var chunk = new byte[1 << 16];
        while (file.Read(chunk) is > 0 and var count)
        {
            bytes.Write(chunk, 0, bytes.Length + count <= MaxBytes ? count : throw TooLarge(path));
        }

        return new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    private static InputException NoSuchFile(string path) => new($"there is no file {Spelling.Quote(path)}.");

    private static InputException TooLarge(string path) =>
        new($"{path} is larger than the limit of {MaxMebibytes} MiB.");
}
