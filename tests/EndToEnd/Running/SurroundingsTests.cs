using System.Net;
using System.Text;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Running;

/// <summary>The program under other locales, variables and installations.</summary>
public sealed class SurroundingsTests : IDisposable
{
    private readonly Workspace _workspace = new();

    public SurroundingsTests() =>
        _workspace.Write("s.yaml", "{game: dilemma, players: [random, {name: Žofie 囚, strategy: grudger}]}");

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void Output_IsUtf8_UnderAnotherCodePage()
    {
        _workspace.Environment["LC_ALL"] = "en_US.ISO-8859-1";
        var refused = _workspace.Start("run", "囚.yaml");

        Assert.Contains("Žofie 囚", _workspace.Start("run", "s.yaml").Succeeds().Output);
        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("囚.yaml", refused.Errors);
    }

    [Theory]
    [InlineData("OTEL_EXPORTER_OTLP_METRICS_", "/mine")]
    [InlineData("OTEL_EXPORTER_OTLP_", "/mine/v1/metrics")]
    public async Task Metrics_GoWhereTheVariablesSay(string prefix, string path)
    {
        var address = $"http://127.0.0.1:{PostgresServer.FreePort()}/";
        using var collector = new HttpListener { Prefixes = { address } };
        collector.Start();
        _workspace.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = $"{address}general";
        _workspace.Environment[$"{prefix}ENDPOINT"] = $"{address}mine";
        _workspace.Environment[$"{prefix}PROTOCOL"] = "http/protobuf";
        _workspace.Environment[$"{prefix}HEADERS"] = "team=lab";

        var run = _workspace.Start("run", "s.yaml");
        var cancelled = TestContext.Current.CancellationToken;
        var sent = await collector.GetContextAsync().WaitAsync(TimeSpan.FromMinutes(2), cancelled);
        using var body = new StreamReader(sent.Request.InputStream, Encoding.Latin1);

        Assert.Equal((path, "lab"), (sent.Request.RawUrl, sent.Request.Headers["team"]));
        Assert.Contains("distsim.games", await body.ReadToEndAsync(cancelled));
        sent.Response.Close();
        run.Succeeds();
    }

    [Theory]
    [InlineData("e_sqlite3", "run s.yaml")]
    [InlineData("google-ortools-native", "solve kuhn --method lp")]
    public void MissingNativeLibrary_IsNamed_WithNoStackTrace(string library, string command)
    {
        // The host would follow a link to the program's own files back to the whole installation.
        var (whole, broken) = (Path.GetDirectoryName(_workspace.Program)!, _workspace.PathTo("program"));
        Child.Run("cp", "-Rs", whole, broken);
        Child.Run("find", broken, "-name", $"*{library}.*", "!", "-name", "*.dll", "-delete");
        Child.Run(["cp", "--remove-destination", .. Directory.GetFiles(whole, "distsim*"), broken]);

        using var run = new Child([Path.Combine(broken, "distsim"), .. command.Split(' ')], _workspace.Folder);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains($"the native library '{library}' is missing", run.Errors);
        Assert.Single(run.Errors.Trim().Split('\n'));
    }
}
