using System.Text.Json.Nodes;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Clustering;

/// <summary>What a cluster takes from its journal, and what it must not remember instead.</summary>
[Collection(nameof(ClusterFixture))]
public sealed class JournalTests(ClusterFixture fixture) : IDisposable
{
    private const string FormatOneFolder = "tests/Hosts/Cli/Promises/Format1Blocks";

    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void FormatOne_IsReadAsItIs_AndMigratedOnceItsNodesAreGone()
    {
        _workspace.Copy(FormatOneFolder);
        var released = JsonNode.Parse(File.ReadAllText(_workspace.PathTo("released.json")))!;
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        FillAsFormatOne(cluster.Database);

        Assert.Equal(Released("roshambo"), (string?)cluster.Command("verify", "roshambo", "--json").Json()["digest"]);
        cluster.Command("replay", "machiavelli", "--game", "2000").Succeeds();
        cluster.Database.Execute(
            "INSERT INTO distsim_nodes VALUES ('old', 'a@h:1', 1, '', '', '', '', 1, true, now() + interval '1 hour')");
        var refused = cluster.Command("run", "killed.yaml");
        Assert.Equal((2, 1), (refused.ExitCode, Format()));
        Assert.Contains("nodes of an earlier release", refused.Errors);

        cluster.Database.Execute("DELETE FROM distsim_nodes");
        var resumed = cluster.Command("run", "killed.yaml", "--json").Json();
        var reusing = cluster.Command("run", "mirrored.yaml", "--json").Json();

        Assert.Equal((Released("killed"), 968), ((string?)resumed["digest"], (int)resumed["resumed_games"]!));
        Assert.Equal(400, (int)reusing["reused_games"]!);
        Assert.Equal(2, Format());
        cluster.Command("verify", "killed").Succeeds();

        string? Released(string sweep) => (string?)released[sweep]!["digest"];

        int Format() => cluster.Database.Query(row => row.GetInt32(0), "SELECT version FROM distsim_format").Single();
    }

    [Fact]
    public void DeletedSweep_LeavesNoModelAndNoBotBehind()
    {
        const string Sweep =
            """
            game: kuhn
            players: [{name: student, strategy: model, model: opponent}, {name: rival, command: [python3, rival.py]}]
            learners: [{kind: opponent, iterations: 20}]
            generations: 2
            repetitions: 100
            """;
        _workspace.WriteBot(
            "rival.py", "import habit\nmoves = [r['legal'][habit.N] for r in requests if 'legal' in r]");
        _workspace.Environment["PYTHONDONTWRITEBYTECODE"] = "1";
        var file = _workspace.Write("s.yaml", Sweep);
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        cluster.StartNodes(1, "--allow-commands");
        var first = Digest(habit: 0);

        cluster.Command("delete", "s").Succeeds();
        var second = Digest(habit: -1);

        Assert.NotEqual(first, second);
        Assert.Equal((string?)_workspace.Start("run", file, "--json").Json()["digest"], second);

        string? Digest(int habit)
        {
            _workspace.Write("habit.py", $"N = {habit}");
            cluster.WaitForEnd(cluster.Submit(file));
            return (string?)cluster.Command("results", "s", "--json").Json()["digest"];
        }
    }

    /// <summary>The tables have half a million pairs of players.</summary>
    [Fact]
    public void SummaryTooLargeForAFrame_TravelsThroughTheJournal()
    {
        const int Tables = 520;
        const int Seats = 32;
        var names = Enumerable.Range(0, Tables * Seats).Select(index => $"p{index}").ToList();
        _workspace.Write("crowd.efg", Crowd(Seats));
        var file = _workspace.Write(
            "crowd.yaml",
            $$"""
            game: {kind: tree, file: crowd.efg}
            players: [{{string.Join(", ", names.Select(name => $"{{name: {name}, strategy: random}}"))}}]
            pairings: [{{string.Join(", ", names.Chunk(Seats).Select(table => $"[{string.Join(", ", table)}]"))}}]
            repetitions: 1
            """);
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        cluster.StartNodes(2);

        var sweep = cluster.Submit(file);
        cluster.WaitForEnd(sweep);

        Assert.Equal(SweepState.Finished, cluster.State(sweep));
        const string Largest = "SELECT max(length(message)) FROM journal WHERE manifest = 'BlockPlayed'";
        Assert.InRange(cluster.Database.Query(row => row.GetInt32(0), Largest).Single(), 2 << 20, int.MaxValue);
    }

    private static string Crowd(int seats)
    {
        var players = string.Join(' ', Enumerable.Range(0, seats).Select(seat => $"\"{seat}\""));
        var payoffs = string.Join(' ', Enumerable.Range(0, seats));
        return $$"""
            EFG 2 R "crowd" { {{players}} }
            p "" 1 1 "" { "a" "b" } 0
            t "" 1 "" { {{payoffs}} }
            t "" 1
            """;
    }

    /// <summary>The tables of format 1, with the very rows that it wrote to SQLite.</summary>
    private void FillAsFormatOne(Database target)
    {
        const string Columns = "created, persistence_id, sequence_number, manifest, identifier, message";
        target.Execute($"{Resource.Text("postgres.sql")} INSERT INTO distsim_format VALUES (1)");
        var rows = Database.At(_workspace.PathTo("journal.sqlite")).Query(
            row => Enumerable.Range(0, row.FieldCount).Select(row.GetValue).ToArray(),
            $"SELECT {Columns} FROM journal ORDER BY ordering");
        using var session = target.Connect();
        foreach (var row in rows)
        {
            session.Execute(
                $"INSERT INTO journal ({Columns}, deleted) VALUES (@p0, @p1, @p2, @p3, @p4, @p5, false)", row);
        }
    }
}
