using System.Text.Json.Nodes;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Reproducing;

public sealed class ReproduceTests
{
    /// <summary>
    /// At the scale 1 a figure is the documented one to its last digit. Bergsma's and Pozin's games are costly, so only
    /// a share of them is played, and a figure may be off by twice its own 95% margin.
    /// </summary>
    [Theory]
    [InlineData("gal-pfeffer", "1")]
    [InlineData("rakowski", "1")]
    [InlineData("li", "1")]
    [InlineData("bergsma", "0.1")]
    [InlineData("pozin", "0.1")]
    public void QuickFigures_AreThoseOfTheManual(string paper, string scale)
    {
        using var workspace = new Workspace();

        var answer = workspace.Start("reproduce", paper, "--quick", "--scale", scale, "--json").Json();

        var figures = (
            from experiment in answer["papers"]![0]!["experiments"]!.AsArray()
            from figure in experiment["figures"]!.AsArray()
            select (Title: $"{experiment["title"]} / {figure["name"]}", Found: figure)).ToList();
        Assert.NotEmpty(figures);
        Assert.All(figures, figure => AssertDocumented(figure.Title, figure.Found, isSampled: scale != "1"));
    }

    private static void AssertDocumented(string title, JsonNode figure, bool isSampled)
    {
        var documented = DocumentedFigures.Of(title, (string?)figure["published"]);
        var luck = isSampled ? documented.Slack + (2 * ((double?)figure["margin95"] ?? 0)) : 0;

        Assert.Equal(documented.Value, (double)figure["ours"]!, documented.Rounding + luck + 1e-9);
    }
}
