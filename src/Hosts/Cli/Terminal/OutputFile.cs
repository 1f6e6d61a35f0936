using DistSim.Core.Input;
using DistSim.Journal.Sqlite;

namespace DistSim.Cli.Terminal;

/// <summary>Opens the files that a user asks to have written.</summary>
internal static class OutputFile
{
    /// <summary>Catches a mistyped path before a long run, and before it costs a journal.</summary>
    public static void Check(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
        {
            throw new InputException($"cannot write {Spelling.Quote(path)}: it names no file.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new InputException($"cannot write {Spelling.Quote(path)}: its folder does not exist.");
        }

        if (SqliteDatabase.IsDatabaseFile(path))
        {
            throw new InputException($"{path} is a journal or another SQLite database. It was left untouched.");
        }
    }

    public static StreamWriter Create(string path)
    {
        Check(path);
        return new StreamWriter(path);
    }
}
