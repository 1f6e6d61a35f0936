using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using DistSim.Core.Results;
using DistSim.Core.Statistics;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.Benchmarks;

/// <summary>Machiavelli's speed, its models' accuracy and the modeler's strength, through the built program.</summary>
internal static class MachiavelliBenchmark
{
    private const string PlainBots = """
        name: plain-bots
        game: {kind: machiavelli, seats: 5}
        players: [random-bot, sequence-bot, resource-bot, citadels-bot, know-all-bot]
        repetitions: 60000
        """;

    public static void Play()
    {
        using var workspace = new Workspace();
        var (results, cpuSeconds, _) = Run(workspace, workspace.Write("plain.yaml", PlainBots), threads: 1);
        var speed = (long)results["games"]! / cpuSeconds;
        Report.Figure("five plain bots, whole process, games a CPU-second", $"{speed:N0}", "5,000");
    }

    public static void Accuracy()
    {
        using var workspace = new Workspace();
        var (results, cpuSeconds, seconds) = Run(workspace, PaperSweep("accuracy"), threads: 2);
        var scores = results["tournaments"]!.AsArray()
            .SelectMany(tournament => tournament!["metrics"]!.AsArray())
            .Where(metric => (string?)metric!["name"] == "test_accuracy")
            .Select(metric => Score.Of(metric!))
            .ToList();

        foreach (var row in scores.GroupBy(score => $"{score.Model} on {score.Bot}, after 5, 10 and 25 games"))
        {
            Report.Figure(row.Key, string.Join(' ', row.Select(score => $"{100 * score.Value:F1}")));
        }

        Report.Figure("the sweep on two threads", $"{seconds:F0} s", "300 s");
        Report.Figure("  its CPU time", $"{cpuSeconds:F0} s");
        Report.Figure("public on sequence-bot", $"{At("sequence-bot", "public"):P1}", "88 %");
        foreach (var bot in (string[])["resource-bot", "know-all-bot", "citadels-bot"])
        {
            Report.Figure($"public on {bot}", $"{At(bot, "public"):P1}", $"above network's {At(bot, "network"):P1}");
        }

        var luckiest = scores.Where(score => score.Bot == "random-bot").Max(score => score.Value);
        var gain = At("resource-bot", "evolved") - At("resource-bot", "random");
        Report.Figure("the best of any model on random-bot", $"{luckiest:P1}", "28 % at most");
        Report.Figure("evolved above random on resource-bot", $"{100 * gain:F1} points", "15");

        double At(string bot, string model) =>
            scores.Single(score => score.Bot == bot && score.Model == model && score.TrainingGames == 25).Value;
    }

    public static void Modeler()
    {
        using var workspace = new Workspace();
        var (results, cpuSeconds, _) = Run(workspace, PaperSweep("modeler"), threads: 2);
        var database = Database.At(workspace.PathTo("distsim.db"));
        database.OpenToRead();
        var sweeps = new SweepStore(database);
        var deals = sweeps
            .Blocks(sweeps.Find((string)results["sweep"]!).Key, new GameRange(0, (long)results["games"]!))
            .Select(SweepStore.Unpack)
            .Where(block => block.Block.Generation == 1)
            .SelectMany(block => block.Games)
            .ToLookup(game => game.Repetition);

        Report.Figure("modeler-bot's share of the wins", Over(deal => Share(deal, "modeler-bot")), "30 %");
        Report.Figure("  with its models off", Over(deal => Share(deal, "models-off")));
        Report.Figure(
            "  the gain, paired by deal",
            Over(deal => Share(deal, "modeler-bot") - Share(deal, "models-off")),
            "excludes 0");
        Report.Figure("the sweep's CPU time", $"{cpuSeconds:F0} s");

        string Over(Func<IEnumerable<PlayedGame>, double> measure)
        {
            var sample = deals.Aggregate(default(Moments), (moments, deal) => moments.With(measure(deal)));
            return $"{100 * sample.Mean:F1} ± {sample.Margin95:P1}";
        }
    }

    private static double Share(IEnumerable<PlayedGame> games, string player) => games
        .SelectMany(game => game.Record.Scores.Where((_, seat) => game.Players[seat] == player))
        .Average();

    private static string PaperSweep(string name) => Repository.PathTo($"config/sweeps/papers/machiavelli-{name}.yaml");

    /// <summary>Runs a sweep under the shell, whose <c>times</c> ends with a line such as "0m41.2s 0m3.0s".</summary>
    private static TimedSweep Run(Workspace workspace, string file, int threads)
    {
        var clock = Stopwatch.StartNew();
        var run = workspace.StartUnder(
            ["sh", "-c", "\"$@\" && times >&2", "sh"], "run", file, "--json", "--threads", $"{threads}");
        while (!run.HasExited)
        {
            Thread.Sleep(100);
        }

        var results = run.Json();
        var times = run.Errors.TrimEnd().Split('\n')[^1]
            .Split(['m', 's', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(number => double.Parse(number.Replace(',', '.'), CultureInfo.InvariantCulture));
        var cpuSeconds = times.Chunk(2).Sum(time => (60 * time[0]) + time[1]);
        return new TimedSweep(results, cpuSeconds, clock.Elapsed.TotalSeconds);
    }

    private sealed record TimedSweep(JsonNode Results, double CpuSeconds, double Seconds);

    private sealed record Score(string Bot, string Model, int TrainingGames, double Value)
    {
        public static Score Of(JsonNode metric)
        {
            var labels = metric["labels"]!;
            var games = (int)labels["training_games"]!;
            return new((string)labels["bot"]!, (string)labels["model"]!, games, (double)metric["value"]!);
        }
    }
}
