using DistSim.Testing;

namespace DistSim.Cli.Tests.Outside;

public sealed class CheckBotTests : IDisposable
{
    private const string Once = "not os.path.exists('failed') and open('failed', 'w')";
    private const string Report = """print(json.dumps({"moves": [None] * len(moves), "errors": errors}), flush=True)""";
    private const string Errors = "errors = dict.fromkeys(range(len(moves)), 'no credit')\n";

    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [InlineData($"{Errors}{Report}; continue", 1, "It forfeited 2 games (crash)", "no credit")]
    [InlineData($"{Errors}if {Once}: {Report}; continue", 0, "warning: it failed 1 time in one trial", "no credit")]
    [InlineData($"if {Once}: sys.exit('bad luck')", 0, "That cost no game", "bad luck")]
    [InlineData("assert not any(request['game'] for request in requests)", 1, "never in a game", "AssertionError")]
    public void Failure_IsExplained_InTheBotsOwnWords(string python, int exitCode, string verdict, string cause)
    {
        var bot = _workspace.WriteBot("bot.py", python);

        var check = _workspace.Start(
            "check-bot", "--game={kind: dilemma, rounds: 2}", "--repetitions=2", "python3", bot);

        Assert.Equal(exitCode, check.ExitCode);
        Assert.Contains("The exchange that failed", check.Output);
        Assert.Contains(cause, check.Output.Split(verdict)[1]);
    }
}
