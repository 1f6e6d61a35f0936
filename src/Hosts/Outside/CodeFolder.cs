using System.Security.Cryptography;
using System.Text;
using DistSim.Core.Input;
using DistSim.Core.Parameters;

namespace DistSim.Outside;

/// <summary>What is quick to know of a file or folder, and changes when it is edited.</summary>
internal readonly record struct Stamp(int Files, long Bytes, long Times);

/// <summary>Finds and hashes the bots and plug-ins on this machine's disk.</summary>
internal static class CodeFolder
{
    private const int MostFilesInAFolder = 100_000;

    /// <summary>The code of a sweep that this machine's user has vouched for, which may therefore run.</summary>
    public static CodeSet Open(string folder)
    {
        var root = Path.GetFullPath(folder is "" ? "." : folder);
        return new CodeSet(root, path => Hash(root, path))
        {
            LoadPlugin = path => PluginAssembly.Load(Path.Combine(root, path)).Plugins,
        };
    }

    /// <summary>Of a file, or of a folder if the path ends in a slash. Null if there is none.</summary>
    public static string? Hash(string root, string path)
    {
        var target = Path.Combine(root, path);
        try
        {
            return path.EndsWith('/')
                ? Directory.Exists(target) ? HashFolder(target) : null
                : (ProgramSearch.Here.At(target) ?? target) is var file && File.Exists(file) ? HashFile(file) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot read {Spelling.Quote(path)}: {error.Message}");
        }
    }

    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>Of the first bytes of a file.</summary>
    public static string HashStart(string root, string path, long bytes)
    {
        using var stream = File.OpenRead(Path.Combine(root, path));
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var chunk = new byte[1 << 16];
        for (int read; (read = stream.Read(chunk, 0, (int)Math.Min(chunk.Length, bytes))) > 0; bytes -= read)
        {
            hash.AppendData(chunk, 0, read);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Of what <see cref="Hash(string, string)"/> would read.</summary>
    public static Stamp StampOf(string root, string path)
    {
        var target = Path.Combine(root, path);
        var names = path.EndsWith('/') && Directory.Exists(target)
            ? FilesIn(target).Select(name => Path.Combine(target, name))
            : [target];
        return names.Where(File.Exists).Select(Resolve).Where(file => file.Exists).Aggregate(
            default(Stamp),
            (all, file) => new(all.Files + 1, all.Bytes + file.Length, all.Times + file.LastWriteTimeUtc.Ticks));
    }

    private static FileInfo Resolve(string path) =>
        File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);

    private static string HashFile(string path)
    {
        // Devices and pipes have no length, and reading one might never end.
        var file = Resolve(path);
        if (file.Length == 0)
        {
            return Hash([]);
        }

        using var stream = file.OpenRead();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Leaves out hidden files and Python's caches, which change as a bot runs.</summary>
    private static IEnumerable<string> FilesIn(string folder) => Directory
        .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true })
        .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'))
        .Where(file => !file.Split('/').Contains("__pycache__"))
        .Take(MostFilesInAFolder + 1);

    private static string HashFolder(string folder)
    {
        var files = FilesIn(folder).Order(StringComparer.Ordinal).ToList();
        return files.Count <= MostFilesInAFolder
            ? Hash(Encoding.UTF8.GetBytes(string.Concat(files.Select(file => $"{file}\0{HashOf(file)}"))))
            : throw new IOException(FormattableString.Invariant($"it has more than {MostFilesInAFolder:N0} files."));

        string HashOf(string file) => HashFile(Path.Combine(folder, file));
    }
}
