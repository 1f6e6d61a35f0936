using System.Text.Json.Nodes;
using DistSim.Actors.Sweeps;
using DistSim.Core.Learning;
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

    private static readonly Lazy<string> Folder = new(() =>
    {
        var folder = Path.Combine(Snapshot.Folder, "Format1");
        if (Snapshot.Accepts("fixtures"))
        {
            Write(folder);
        }

        return folder;
    });

    /// <summary>By sweep id. That of the half-played sweep is the one that it has once it is finished.</summary>
    public static JsonObject Digests => Snapshot.Read(PathTo("digests.json")).AsObject();

    public static string PathTo(string name) => Path.Combine(Folder.Value, name);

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

    /// <summary>Runs or resumes a sweep, and pauses it once it has stored so many games.</summary>
    public static SweepStatus Play(Database database, SweepPlan plan, long pauseAfter = long.MaxValue)
    {
        using var run = new SweepRun(database, plan, TestNode.Options());
        using var pause = new CancellationTokenSource();
        return Task.Run(() => run.PlayAsync(_ => PauseIfDue(), pause.Token)).Result;

        void PauseIfDue()
        {
            if (run.Sweeps.CountGames(plan.Outline, isFinished: false) >= pauseAfter)
            {
                pause.Cancel();
            }
        }
    }

    private static void Write(string folder)
    {
        Array.ForEach(Directory.CreateDirectory(folder).GetFiles(), file => file.Delete());
        using var workspace = new Workspace();
        File.Copy(Path.Combine(PinnedSweeps.Folder, "Files", "forfeits.yaml"), workspace.PathTo("forfeits.yaml"));
        var forfeits = workspace.Start("run", "forfeits.yaml", "--json").Json();
        var digests = new JsonObject { [(string)forfeits["sweep"]!] = (string?)forfeits["digest"] };
        var database = new SqliteDatabase(workspace.PathTo("distsim.db"));
        foreach (var plan in PinnedSweeps.All)
        {
            digests[plan.Outline.Id] = InMemorySweep.Digest(plan).ToString();
            Play(database, plan, pauseAfter: plan.Outline.Name == HalfPlayed ? 100 : long.MaxValue);
            WriteLearners(Path.Combine(folder, plan.Outline.Name), plan.Tournament(0));
        }

        Snapshot.Write(Path.Combine(folder, "digests.json"), digests);
        database.Execute("VACUUM INTO @p0", Path.Combine(folder, "journal.sqlite"));
    }

    /// <summary>A journal holds a learner's state only after seconds of learning, so the states are files.</summary>
    private static void WriteLearners(string stem, TournamentPlan tournament)
    {
        var generation = tournament.Generation(0);
        foreach (var spec in tournament.Learners)
        {
            var learner = tournament.CreateLearner(spec);
            if (Training.Learn(learner, spec, generation, InMemorySweep.Blocks(generation)).Model is { } model)
            {
                File.WriteAllText($"{stem}.{spec.Name}.json", model.ToText());
            }

            using var state = new BinaryWriter(File.Create($"{stem}.{spec.Name}.state"));
            learner.Save(state);
        }
    }
}
