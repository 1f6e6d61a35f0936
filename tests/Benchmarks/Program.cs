using DistSim.Benchmarks;

// Each benchmark prints its figures beside their targets. Arguments choose benchmarks by name.
// With none it runs them all but the soak.
Dictionary<string, Action> benchmarks = new()
{
    ["nids"] = NidBenchmark.Run,
    ["machiavelli-play"] = MachiavelliBenchmark.Play,
    ["machiavelli-accuracy"] = MachiavelliBenchmark.Accuracy,
    ["machiavelli-modeler"] = MachiavelliBenchmark.Modeler,
    ["trails-play"] = TrailsBenchmark.Play,
    ["trails-papers"] = TrailsBenchmark.Papers,
    ["sweeps"] = SweepBenchmark.Run,
    ["reuse"] = ReuseBenchmark.AddingAPlayer,
    ["learners"] = ReuseBenchmark.Learners,
    ["launching"] = ReuseBenchmark.Launching,
    ["peers"] = PeerBenchmark.Run,
    ["commands"] = PeerBenchmark.Commands,
    ["readers"] = ReaderBenchmark.Run,
    ["ratings"] = RatingsBenchmark.Run,
    ["bots"] = BotBenchmark.Run,
    ["agents"] = AgentBenchmark.Run,
    ["pages"] = DashboardBenchmark.Pages,
    ["watching"] = DashboardBenchmark.Watching,
    ["exports"] = ExportBenchmark.Run,
    ["cluster"] = ClusterBenchmark.Run,
    ["scaling"] = ClusterBenchmark.Scaling,
    ["soak"] = Soak.Run,
    ["search"] = SearchBenchmark.Run,
    ["solvers"] = SolverBenchmark.Run,
};

var unknown = args.Except(benchmarks.Keys).FirstOrDefault();
if (unknown is not null)
{
    Console.Error.WriteLine($"Unknown benchmark '{unknown}'. Choose from: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

foreach (var name in args.Length > 0 ? args : [.. benchmarks.Keys.Except(["soak"])])
{
    Report.Heading(name);
    benchmarks[name]();
}

return 0;
