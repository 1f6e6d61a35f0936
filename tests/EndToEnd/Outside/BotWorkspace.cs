using System.Text.Json.Nodes;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>What the tests of the bots in the folder <c>Bots</c> share.</summary>
internal static class BotWorkspace
{
    public static Workspace Create()
    {
        var workspace = new Workspace();
        workspace.Copy("config/bots");
        workspace.CopyTree("tests/EndToEnd/Outside/Bots", "");
        return workspace;
    }

    /// <summary>A version manager's shim on the PATH takes many times as long to start.</summary>
    public static string Python { get; } = File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";

    /// <summary>A player's entry in a sweep file.</summary>
    public static string Awkward(string name, string form, string parameters, string more = "") =>
        $"{{name: {name}, command: [{Python}, awkward.py, {form}], parameters: {{{parameters}}}, {more}}}";

    public static string[] Lines(this Workspace workspace, string file) =>
        File.Exists(workspace.PathTo(file)) ? File.ReadAllLines(workspace.PathTo(file)) : [];

    public static JsonNode Standing(this JsonNode results, string player, int tournament = 0) =>
        results["tournaments"]![tournament]!["standings"]!.AsArray().Single(row => (string?)row!["player"] == player)!;

    /// <summary>Of all players, in each tournament's last generation.</summary>
    public static int Forfeits(this JsonNode results) => results["tournaments"]!.AsArray()
        .SelectMany(tournament => tournament!["standings"]!.AsArray())
        .Sum(standing => standing!["forfeits"]!.AsObject().Sum(kind => (int)kind.Value!));

    public static string Digest(this JsonNode results) => (string)results["digest"]!;

    public static void AssertNoBotIsLeft(this Workspace workspace) => Wait.Until(
        () => !workspace.BotProcesses().Exists(id => Directory.Exists($"/proc/{id}") && OutsideCode.IsRunning(id)),
        () => "the bots to end");
}
