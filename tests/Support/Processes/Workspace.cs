using DistSim.Core.Input;
using DistSim.Journal;

namespace DistSim.Testing;

/// <summary>An empty folder in which the built program is run as a user would run it.</summary>
internal sealed class Workspace(string? program = null) : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("distsim-test-");
    private readonly List<Child> _children = [];

    /// <summary>A published program starts twice as fast as the one beside the tests, so CI names one.</summary>
    public string Program { get; } = program
        ?? System.Environment.GetEnvironmentVariable("DISTSIM_PROGRAM")
        ?? Path.Combine(AppContext.BaseDirectory, "distsim");

    public string Folder => _folder.FullName;

    /// <summary>Added to the environment of each process started from now on.</summary>
    public Dictionary<string, string> Environment { get; } = [];

    public string PathTo(string name) => Path.Combine(Folder, name);

    /// <summary>Writes a file, and returns its name.</summary>
    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathTo(name))!);
        File.WriteAllText(PathTo(name), text);
        return name;
    }

    public Child Start(params string[] arguments) => StartUnder([], arguments);

    /// <summary>Starts the program through another, such as <c>taskset</c>.</summary>
    public Child StartUnder(string[] wrapper, params string[] arguments)
    {
        _children.Add(new Child([.. wrapper, Program, .. arguments], Folder, Environment));
        return _children[^1];
    }

    /// <summary>The games that a journal holds now, in all its sweeps. 0 if it does not exist yet.</summary>
    public long StoredGames(string journal = "distsim.db")
    {
        try
        {
            var database = Database.At(journal.Contains("://") ? journal : PathTo(journal));
            database.OpenToRead();
            var sweeps = new SweepStore(database);
            return sweeps.ForEachReadable(sweeps.Outline, damage => throw damage)
                .Sum(sweep => sweeps.CountGames(sweep, isFinished: false));
        }
        catch (InputException)
        {
            return 0;
        }
    }

    /// <summary>Waits until a journal holds more games than it did.</summary>
    public long WaitForGamesBeyond(long games, string journal = "distsim.db")
    {
        var stored = 0L;
        Wait.Until(() => (stored = StoredGames(journal)) > games, () => $"more than {games} games.\n{Logs()}");
        return stored;
    }

    public string Logs() => string.Join("\n---\n", _children.Select(child => child.Errors));

    public void Dispose()
    {
        _children.ForEach(child => child.Dispose());
        _folder.Delete(recursive: true);
    }
}
