using System.Text.Json.Nodes;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>The manual's agent, against a service whose moves are those of the built-in tit for tat.</summary>
public sealed class HttpAgentTests : IDisposable
{
    private const int Rounds = 3;
    private const int Games = 12;

    private readonly Workspace _workspace = new();
    private readonly MoveService _service = new();

    public HttpAgentTests()
    {
        _workspace.Copy("config/bots");
        _workspace.Environment["no_proxy"] = "*";
    }

    private static string RightDigest => InMemorySweep.Play(Sweep("strategy: tit-for-tat"))[0].Tally.Digest.ToString();

    public void Dispose()
    {
        _workspace.Dispose();
        _service.Dispose();
    }

    [Fact]
    public void Manual_ShowsTheAgentThatIsShipped() => Assert.Contains(
        File.ReadAllText(Repository.PathTo("config/bots/http_agent.py")),
        File.ReadAllText(Repository.PathTo("docs/bots.md")));

    [Fact]
    public void DelaysRefusalsAndErrors_CostNoGame()
    {
        Assert.Equal(RightDigest, (string?)Run(concurrency: Games)["digest"]);
        Assert.NotEqual(0, _service.Refused);
    }

    [Fact]
    public void RetryingAfterAnOutage_AsksOnlyForTheGamesThatItCost()
    {
        _service.OutageAfter = 10 * Rounds;
        var forfeits = (int)Run(concurrency: 2)["tournaments"]![0]!["standings"]!.AsArray()
            .Sum(standing => (long)standing!["forfeits"]!["crash"]!);
        Assert.InRange(forfeits, 1, Games - 1);
        Assert.Contains("HTTP Error 503", _workspace.Start("results", "s").Succeeds().Output);

        _service.OutageAfter = int.MaxValue;
        var before = _service.Answered;

        Assert.Equal(RightDigest, (string?)Run(concurrency: 2, "--retry-forfeits")["digest"]);
        Assert.Equal(forfeits * Rounds, _service.Answered - before);
        _workspace.Start("verify", "s").Succeeds();
    }

    private static string Sweep(string player) =>
        $$"""
        game: {kind: dilemma, rounds: {{Rounds}}, noise: 0.1}
        players: [{name: remote, {{player}} }, random]
        repetitions: {{Games}}
        """;

    private JsonNode Run(int concurrency, params string[] options)
    {
        var player = $"command: [python3, http_agent.py], concurrency: {concurrency}, timeout: 1m, " +
            $"parameters: {{url: '{_service.Url}', retry: {{attempts: 5, pause: 0.04}}}}";
        return _workspace.Start(["run", _workspace.Write("s.yaml", Sweep(player)), "--json", .. options]).Json();
    }
}
