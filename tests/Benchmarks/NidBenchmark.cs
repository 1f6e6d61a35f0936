using DistSim.Conformance.Tests;
using DistSim.Core.Input;
using DistSim.Games.Tests;
using DistSim.Solvers.Diagrams;
using DistSim.Solvers.Diagrams.Inference;
using DistSim.Solvers.Diagrams.Reading;
using DistSim.Solvers.Diagrams.Solving;
using DistSim.Testing;

namespace DistSim.Benchmarks;

/// <summary>Inference, solving and play with networks of influence diagrams, in CPU time on one core.</summary>
internal static class NidBenchmark
{
    public static void Run()
    {
        Play("nid-paper", games: 64, target: "1,000,000");
        Play("nid", games: 16, target: "110,000 (Iocaine Powder in C, not side by side)");
        foreach (var blocks in (int[])[200, 2000])
        {
            var chain = Read(Chain(blocks));
            var seconds = Seconds(() => NidSolution.Of(chain));
            Report.Figure($"a chain of {blocks:N0} blocks, for each block", $"{seconds / blocks * 1e6:F0} µs", "level");
        }

        Refusal();
        try
        {
            Alarm();
            People();
        }
        catch (DirectoryNotFoundException missing)
        {
            Console.WriteLine($"  {missing.Message}");
        }
    }

    private static void Play(string strategy, int games, string target)
    {
        var setting = GameSetting.Read("{kind: roshambo, rounds: 1000}");
        var seconds = Seconds(() => setting.Play(games, strategy, "random"));
        Report.Figure($"{strategy} against random, rounds a second", $"{games * 1000 / seconds:N0}", target);
    }

    private static void Alarm()
    {
        var alarm = Read(File.ReadAllText(ReferenceData.PathTo("diagrams/alarm.bif")));
        var network = alarm.TopBlock.Diagram;
        var tables = network.Tables();
        var tree = new JunctionTree(network);
        var planned = Seconds(() =>
        {
            tree.Propagate(tables, []);
            _ = network.All.Select(tree.Marginal).ToList();
        });
        Report.Figure(
            "all marginals of alarm", $"{Seconds(() => NidSolution.Of(alarm).Top.Given()) * 1e3:F3} ms", "2 ms");
        Report.Figure("  again, on the same junction tree", $"{planned * 1e3:F3} ms");
    }

    private static void People()
    {
        var path = ReferenceData.PathTo("roshambo/humans-vs-bots.csv");
        var bots = HumanPlay.Accuracy(path, ofPeople: false);
        var people = HumanPlay.Accuracy(path, ofPeople: true);
        Report.Figure(
            "bots' hands that nid predicts", $"{bots.Nid:P1}", $"80 % (a frequency count: {bots.Frequency:P1})");
        Report.Figure(
            "people's hands that nid predicts", $"{people.Nid:P1}", $"above a frequency count's {people.Frequency:P1}");
    }

    /// <summary>Exact inference on a square grid needs a table over a whole side.</summary>
    private static void Refusal()
    {
        const int Side = 40;
        var nodes =
            from row in Enumerable.Range(0, Side)
            from column in Enumerable.Range(0, Side)
            let parents = row == 0 || column == 0 ? "" : $"N{row - 1}-{column}, N{row}-{column - 1}"
            select $"N{row}-{column}: {{values: [a, b], parents: [{parents}], table: learn}}";
        var grid = Read($"blocks: {{grid: {{nodes: {{{string.Join(",\n ", nodes)}}}}}}}");
        var before = Environment.CpuUsage.TotalTime;
        try
        {
            NidSolution.Of(grid).Top.Given();
            Report.Figure("a grid of 40 by 40 nodes", "not refused", "refused at once");
        }
        catch (InputException refusal)
        {
            var spent = Environment.CpuUsage.TotalTime - before;
            Report.Figure("refusing a grid of 40 by 40 nodes", $"{spent.TotalMilliseconds:F0} ms", "at once");
            Console.WriteLine($"    {refusal.Cause}");
        }
    }

    /// <summary>In each block one of two agents replies to the other, who is modelled by the next block.</summary>
    private static string Chain(int blocks)
    {
        var links = Enumerable.Range(0, blocks - 1).Select(level =>
        {
            var agent = level % 2 == 0 ? "B" : "A";
            var mod = $"{{agent: {agent}, decisions: [{agent}], blocks: [b{level + 1}]}}";
            return $"  b{level}: {{nodes: *game, mods: [{mod}]}}\n";
        });
        return $$"""
            top: b0
            blocks:
              b{{blocks - 1}}:
                nodes: &game
                  A: {decision: A, values: [x, y]}
                  B: {decision: B, values: [x, y]}
                  Ua: {utility: A, parents: [A, B], table: [3, 0, 0, 1]}
                  Ub: {utility: B, parents: [A, B], table: [0, 1, 2, 0]}
            {{string.Concat(links)}}
            """;
    }

    private static Nid Read(string text) => NidFile.Read(new TextFile("benchmark", text));

    /// <summary>The mean over a second, after a second in which the runtime optimises the code.</summary>
    private static double Seconds(Action work)
    {
        Repeat();
        return Repeat();

        double Repeat()
        {
            var start = Environment.CpuUsage.TotalTime;
            var runs = 0;
            for (; (Environment.CpuUsage.TotalTime - start).TotalSeconds < 1; runs++)
            {
                work();
            }

            return (Environment.CpuUsage.TotalTime - start).TotalSeconds / runs;
        }
    }
}
