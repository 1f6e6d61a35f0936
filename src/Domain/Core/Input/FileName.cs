namespace DistSim.Core.Input;

/// <summary>The parts of an input file's name. They are the same whether or not gzip has added its ending.</summary>
internal static class FileName
{
    private const string Packed = ".gz";

    /// <summary>In lower case, with its point.</summary>
    public static string Extension(string path) => Path.GetExtension(Unpacked(path)).ToLowerInvariant();

    public static string Stem(string path) => Path.GetFileNameWithoutExtension(Unpacked(path));

    private static string Unpacked(string path) =>
        path.EndsWith(Packed, StringComparison.OrdinalIgnoreCase) ? path[..^Packed.Length] : path;
}
