using DistSim.Core.Input;

namespace DistSim.Cli.Terminal;

/// <summary>The one place that reads users' text files.</summary>
internal static class UserFile
{
    private const int MaxMebibytes = 512;

    public static string Read(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return file.Exists && file.Length > MaxMebibytes << 20
                ? throw new InputException($"{path} is larger than the limit of {MaxMebibytes} MiB.")
                : TextDecoder.Decode(File.ReadAllBytes(path), path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"there is no file {Spelling.Quote(path)}.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                Directory.Exists(path) ? $"{path} is a folder, not a file." : $"cannot read {path}: {error.Message}");
        }
    }
}
