using DistSim.Testing;

namespace DistSim.Benchmarks;

/// <summary>Bots that wait, that fail now and then, and that are many.</summary>
internal static class AgentBenchmark
{
    private const string Agent =
        """
        import asyncio, os, sys
        from distsim_bot import Player, serve

        class Waiter(Player):
            async def choose(self, legal, view):
                await asyncio.sleep(0.2)
                return legal[0]

        class Faulty(Player):
            def choose(self, legal, view):
                if self.start["seed"] % 1000 == 0 and sys.argv[1] != "sound":
                    os._exit(3) if sys.argv[1] == "exits" else 1 / 0
                return legal[0]

        serve(Waiter if sys.argv[1] == "waits" else Faulty)
        """;

    public static void Run()
    {
        using var workspace = PublishedProgram.NewWorkspace();
        workspace.Copy("config/bots");
        workspace.Write("agent.py", Agent);
        Waiting(workspace);
        Failing(workspace, rounds: 200, repetitions: 10_000);
        Failing(workspace, rounds: 2, repetitions: 10_000);
        Many(workspace);
    }

    private static void Waiting(Workspace workspace)
    {
        var opponents = string.Join(", ", Enumerable.Range(0, 10).Select(n => $"{{name: o{n}, strategy: random}}"));
        var run = workspace.Run(
            $$"""
            game: {kind: dilemma, rounds: 10}
            players: [{name: mine, command: [python3, agent.py, waits], concurrency: 100}, {{opponents}}]
            format: gauntlet
            repetitions: 20
            """,
            "--threads",
            "2");
        Report.Figure("200 games of an agent that waits 0.2 s a move", $"{run.Seconds:F1} s", "9 s");
    }

    private static void Failing(Workspace workspace, int rounds, int repetitions)
    {
        var sound = Seconds("sound");
        foreach (var fault in (string[])["throws", "exits"])
        {
            Report.Figure(
                $"A bot that {fault} in one game of 1,000, in {rounds} rounds", $"{Seconds(fault) / sound:F2}×", "2×");
        }

        double Seconds(string fault) => workspace.Run(
            $$"""
            game: {kind: dilemma, rounds: {{rounds}} }
            players: [{name: mine, command: [python3, agent.py, {{fault}}]}, random]
            repetitions: {{repetitions}}
            """).Seconds;
    }

    private static void Many(Workspace workspace)
    {
        workspace.WriteBot("bot.py");
        var bots = Enumerable.Range(0, 100).Select(n => $"{{name: b{n}, command: [python3, bot.py, n{n}]}}");
        foreach (var limit in (string[])["128", "64"])
        {
            File.Delete(workspace.PathTo("pids"));
            var sweep = $"{{game: {{kind: dilemma, rounds: 10}}, players: [{string.Join(", ", bots)}]}}";
            var run = workspace.Run(sweep, "--bot-processes", limit);
            Report.Figure(
                $"Processes started for 100 bots with {limit} live, in {run.Seconds:F0} s",
                $"{workspace.BotProcesses().Count:N0}",
                "a few hundred");
        }
    }
}
