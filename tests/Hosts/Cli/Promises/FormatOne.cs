using System.Text.Json.Nodes;
using DistSim.Actors.Sweeps;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Sqlite;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Promises;

/// <summary>
/// Files as format 1 wrote them: a journal, its sweeps' digests, and each learner's model and saved state. Every later
/// release must read these very files.
/// </summary>
internal static class FormatOne
{
    public const string HalfPlayed = "half-played";

    private static readonly string Folder = Path.Combine(Snapshot.Folder, "Format1");

    /// <summary>By sweep id. That of the half-played sweep is the one that it has once it is finished.</summary>
    public static JsonObject Digests => Snapshot.Read(PathTo("digests.json")).AsObject();

    public static string PathTo(string name) => Path.Combine(Folder, name);

    /// <summary>A folder with a copy of the journal, under the usual name.</summary>
    public static Workspace NewWorkspace()
    {
        var workspace = new Workspace();
        File.Copy(PathTo("journal.sqlite"), workspace.PathTo("distsim.db"));
        return workspace;
    }

    public static SweepStore Open(Workspace workspace)
    {
        var database = new SqliteDatabase(workspace.PathTo("distsim.db"));
        database.OpenToRead();
        return new SweepStore(database);
    }

    public static SweepStatus Resume(Database database, SweepPlan plan)
    {
        using var run = new SweepRun(database, plan, TestNode.Options());
        return Task.Run(() => run.PlayAsync(_ => { }, CancellationToken.None)).Result;
    }
}
