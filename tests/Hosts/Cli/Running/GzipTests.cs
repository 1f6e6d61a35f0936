using System.IO.Compression;
using System.Text;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Running;

public sealed class GzipTests : IDisposable
{
    private const string Pennies = """NFG 1 R "pennies" { "a" "b" } { 2 2 } 3 -3 -1 1 -1 1 1 -1""";

    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void ASweepAndItsFiles_AreTheSameWhenPacked()
    {
        const string Sweep = "game: {kind: tree, file: game.nfg}\nplayers: [random, equilibrium]\nrepetitions: 10";
        _workspace.Write("game.nfg", Pennies);
        var plain = _workspace.Run("run", _workspace.Write("duel.yaml", Sweep), "--json").Json();
        Save("game.nfg", Pack(Pennies));

        var packed = _workspace.Run("run", Save("duel.yaml.gz", Pack(Sweep)), "--json").Json();

        Assert.Equal((string?)plain["sweep"], (string?)packed["sweep"]);
    }

    [Fact]
    public void AGame_MayBePackedInSeveralMembers()
    {
        var plain = _workspace.Run("solve", _workspace.Write("game.nfg", Pennies), "--json").Json();
        var file = Save("game.nfg.gz", [.. Pack(Pennies[..20]), .. Pack(Pennies[20..])]);

        var packed = _workspace.Run("solve", file, "--json").Json();

        Assert.Equal(plain["values"]!.ToJsonString(), packed["values"]!.ToJsonString());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(12)]
    public void AFileThatIsCutShort_IsRefused(int lost)
    {
        var run = _workspace.Run("solve", Save("game.nfg.gz", Pack(Pennies)[..^lost]));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("damaged or cut short", run.Errors);
    }

    [Fact]
    public void TheLimitOnSize_HoldsForTheUnpackedText()
    {
        var mebibyte = Pack(new string(' ', 1 << 20));
        var file = Save("big.bif.gz", [.. Enumerable.Repeat(mebibyte, 129).SelectMany(member => member)]);

        Assert.Contains("unpacked, is larger than the limit of 128 MiB", _workspace.Run("nid", "solve", file).Errors);
    }

    private static byte[] Pack(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }

    private string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(_workspace.PathTo(name), bytes);
        return name;
    }
}
