using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using DistSim.Core.Randomness;
using DistSim.Testing;

namespace DistSim.Benchmarks;

/// <summary>What a sweep costs when it grows, or when its journal has.</summary>
internal static class ReuseBenchmark
{
    private const string Tiny = "{game: dilemma, players: [grudger, random]}";

    public static void AddingAPlayer()
    {
        using var workspace = PublishedProgram.NewWorkspace();
        var startUp = StartUp(workspace);
        var rng = new Rng(1);
        Grow("memory-one tables", 200, () =>
            $"strategy: memory, opening: C, table: {{CC: {Chance()}, CD: {Chance()}, DC: {Chance()}, DD: {Chance()}}}");
        Grow("vectorised strategies", 1000, () => $"strategy: generous-tit-for-tat, forgiveness: {Chance()}");

        string Chance() => (rng.Below(1000) / 1000.0).ToString(CultureInfo.InvariantCulture);

        void Grow(string field, int repetitions, Func<string> strategy)
        {
            List<string> players = [.. Enumerable.Range(0, 101).Select(n => $"{{name: p{n}, {strategy()}}}")];
            var first = workspace.Run(Sweep(players[..100]));
            var grown = workspace.Measure("run", workspace.Write("sweep.yaml", Sweep(players)), "--json");
            var (before, after) = (first.CpuSeconds - startUp, grown.CpuSeconds - startUp);
            Report.Figure(
                $"Adding one to 100 {field}, {(long)grown.Results["reused_games"]!:N0} games reused",
                $"{after:F1} s of {before:F1} s, {after / before:P0}",
                "at most 10%");

            string Sweep(List<string> entries) =>
                $"game: {{kind: dilemma, noise: 0.05}}\nrepetitions: {repetitions}\n" +
                $"players: [{string.Join(", ", entries)}]";
        }
    }

    /// <summary>Each learner teaches a player of its own, so ten times the learners play ten times the games.</summary>
    public static void Learners()
    {
        using var workspace = PublishedProgram.NewWorkspace();
        var startUp = StartUp(workspace);
        var (few, many) = (Cost(20), Cost(200));
        Report.Figure($"20 learners take {few:F1} CPU-seconds, and 200 take {many:F1}", $"{many / few:F1}×", "12×");

        double Cost(int learners)
        {
            string Each(Func<int, string> entry) => string.Join(", ", Enumerable.Range(0, learners).Select(entry));
            return workspace.Run(
                $$"""
                game: kuhn
                players: [random, {{Each(n => $"{{name: p{n}, strategy: model, model: l{n}}}")}}]
                learners: [{{Each(n => $"{{name: l{n}, kind: regret, passes: 1}}")}}]
                format: gauntlet
                repetitions: 2000
                generations: 5
                """).CpuSeconds - startUp;
        }
    }

    /// <summary>Through the server, where no start-up hides the cost, and through the command line.</summary>
    public static void Launching()
    {
        const int Sweeps = 2000;
        const int Timed = 21;
        using var workspace = PublishedProgram.NewWorkspace();
        using var client = new HttpClient();
        var server = new Dashboard(workspace);
        var launched = 0;
        Launch(Timed);
        var early = MedianLaunch();
        Launch(Sweeps - launched);
        var late = MedianLaunch();
        Report.Figure(
            $"A launch by the API takes {early:F0} ms, and after {Sweeps:N0} {late:F0} ms",
            $"{late / early:F2}×",
            "2×");
        server.Process.Signal("TERM");
        _ = server.Process.ExitCode;

        var full = PublishedProgram.Median(5, () => workspace.Measure("run", workspace.Write("s.yaml", Next())));
        var empty = PublishedProgram.Median(5, () => workspace.Run(Next()));
        Report.Figure(
            $"A run takes {empty.Seconds:F2} s, and after {Sweeps:N0} {full.Seconds:F2} s",
            $"{full.Seconds / empty.Seconds:F2}×",
            "2×");

        // All have one setting and one shared player, so each is a donor that the next must consider.
        string Next() =>
            $"{{name: s{++launched}, game: dilemma, players: [grudger, {{name: r{launched}, strategy: random}}]}}";

        double MedianLaunch() => Enumerable.Range(0, Timed).Select(_ => Launch(1)).Order().ElementAt(Timed / 2);

        double Launch(int count)
        {
            var clock = Stopwatch.StartNew();
            var keys = Enumerable.Range(0, count).Select(_ => Send(HttpMethod.Post, "", Next())["key"]).ToList();
            foreach (var key in keys)
            {
                while ((string?)Send(HttpMethod.Get, $"/{key}", yaml: null)["state"] != "finished")
                {
                    Thread.Sleep(5);
                }
            }

            return clock.Elapsed.TotalMilliseconds;
        }

        JsonNode Send(HttpMethod method, string path, string? yaml)
        {
            using var request = new HttpRequestMessage(method, $"{server.Url}/api/sweeps{path}");
            request.Content = yaml is null ? null : new StringContent(yaml, mediaType: new("application/yaml"));
            using var response = client.Send(request);
            return JsonNode.Parse(response.EnsureSuccessStatusCode().Content.ReadAsStream())!;
        }
    }

    private static double StartUp(Workspace workspace) =>
        PublishedProgram.Median(3, () => workspace.Run(Tiny)).CpuSeconds;
}
