using System.Net;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.Web.Tests.Launching;

public sealed class LauncherTests : IAsyncDisposable
{
    private const string Short = "{name: short, game: dilemma, players: [grudger, random], generations: 30}";
    private const string Endless = "{name: endless, game: roshambo, players: [cycle, random], repetitions: 1e9}";

    private readonly TestServer _site = new();

    public ValueTask DisposeAsync() => _site.DisposeAsync();

    [Fact]
    public async Task AnotherWriter_IsWatchedAndNamed_AndOnceGoneItsSweepResumes()
    {
        await _site.StartAsync();
        Assert.Contains("No sweeps yet", _site.Get("/").Text);
        using (_site.Journal.OpenToWrite())
        {
            new SweepOrders(new SweepStore(_site.Journal)).Start(InMemorySweep.Plan(Short));

            Assert.Equal("running", _site.State("short"));
            Assert.Equal(HttpStatusCode.Conflict, _site.Post("/api/sweeps", Endless).Status);
            Assert.Contains("Another process is writing", _site.Get("/").Text);
            Assert.True((bool)_site.Get("/api/cluster").Json["other_writer"]!);
        }

        Assert.Equal("interrupted", _site.State("short"));
        _site.Post("/api/sweeps/short/resume").Ok();
        _site.WaitUntilIdle();

        Assert.Equal(300, (long)_site.Get("/api/sweeps/short/results").Json["games"]!);

        // Looking holds nothing open, so the log is folded into the file and the next writer is let in.
        Wait.Until(() => Directory.GetFiles(_site.Folder).Length == 1, () => "the journal to be one file");
        _site.Journal.OpenToWrite()!.Dispose();
    }

    [Fact]
    public async Task ARunningSweep_HasARate_IsCancelledAndResumed_AndPausesWithTheServer()
    {
        await _site.StartAsync();
        var sweep = $"/api/sweeps/{_site.Launch(Endless)}";
        Wait.Until(() => _site.Get(sweep).Json["seconds_left"] is not null, () => "a first block");
        var node = _site.Get("/api/cluster").Json["nodes"]!.AsArray().Single()!;

        var cancelled = _site.Post($"{sweep}/cancel").Json;
        _site.WaitUntilIdle();
        var resumed = _site.Post($"{sweep}/resume").Json;
        await _site.StartAsync();

        Assert.Equal(("local", 1), ((string)node["address"]!, (int)node["threads"]!));
        Assert.Equal(("cancelled", "running"), ((string)cancelled["state"]!, (string)resumed["state"]!));
        Assert.InRange((long)resumed["games"]!, Math.Max(1, (long)cancelled["games"]!), long.MaxValue);
        Assert.Equal("paused", _site.State("endless"));
    }
}
