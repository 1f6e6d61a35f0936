using System.Text.Json;
using DistSim.Core.Input;
using DistSim.Testing;
using Json.Schema;
using static DistSim.Solvers.Tests.Diagrams.Samples;

namespace DistSim.Solvers.Tests.Diagrams;

public sealed class NidSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathTo("config/nid.schema.json"));

    private static readonly string Folder = Repository.PathTo("config/nids");

    public static TheoryData<string> ReadyNids { get; } =
    [
        .. Directory.GetFiles(Folder, "*.yaml", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path)),
    ];

    [Theory]
    [MemberData(nameof(ReadyNids))]
    public void ReadyNid_FitsTheSchemaAndUsesEveryBlock(string file)
    {
        var text = File.ReadAllText(Path.Combine(Folder, file));

        Assert.True(Fits(text));
        Assert.Equal(Read(text).Blocks.Count, Read(text).BlocksInUse().Count);
    }

    [Theory]
    [InlineData("{values: [a, b], table: [1/4, 0.75]}", true)]
    [InlineData("{values: [a, b], table: learn, start: [0.2, 0.8], fade: 0.9, prior: 2}", true)]
    [InlineData("{utility: me, table: 3}", true)]
    [InlineData("{values: [a, b]}", false)]
    [InlineData("{values: [a, a], table: learn}", false)]
    [InlineData("{values: [a, b], table: learn, fade: 2}", false)]
    [InlineData("{decision: me, values: [a, b], table: [1, 0]}", false)]
    [InlineData("{utility: me, table: learn}", false)]
    public void Schema_AgreesWithTheReader(string node, bool isValid)
    {
        var text = OneBlock($"A: {node}");

        Assert.Equal(isValid, Fits(text));
        Assert.Equal(isValid, Record.Exception(() => Read(text)) is null);
    }

    private static bool Fits(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(YamlReader.Read(yaml, "test.yaml").ToJson())).IsValid;
}
