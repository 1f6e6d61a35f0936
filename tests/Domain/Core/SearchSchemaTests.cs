using System.Text.Json;
using DistSim.Core.Input;
using DistSim.Games.CardEndings;
using DistSim.Solvers.Search.Files;
using DistSim.Testing;
using Json.Schema;

namespace DistSim.Core.Tests;

public sealed class SearchSchemaTests
{
    private static readonly JsonSchema Schema =
        JsonSchema.FromText(File.ReadAllText(Repository.PathTo("config/search.schema.json")));

    [Fact]
    public void ReadyGames_FitTheSchemaAndRead() => Assert.All(
        Directory.GetFiles(Repository.PathTo("config/search")),
        path => Schema_AgreesWithTheReader(File.ReadAllText(path), isValid: true));

    [Theory]
    [InlineData("{prior: [1], tree: {min: A, moves: {a: [-1/2]}}, models: [{play: {A: a}}]}", true)]
    [InlineData("{prior: [1], tree: {min: A, max: A, moves: {a: [1]}}}", false)]
    [InlineData("{prior: [1], tree: {min: A, moves: {a: [high]}}}", false)]
    [InlineData("{prior: [-1, 2], tree: [1, 1]}", false)]
    [InlineData("{tree: [1]}", false)]
    [InlineData("{ending: {south: SA, north: S2, defenders: S34}, models: [{play: clever}]}", false)]
    public void Schema_AgreesWithTheReader(string yaml, bool isValid)
    {
        var file = YamlReader.Read(yaml, "game.yaml").AsMapping("file");

        var error = Record.Exception(
            () => file.Find("ending") is null ? TypedGameReader.Read(file) : (object)CardEndingReader.Read(file));

        Assert.Equal(isValid, Schema.Evaluate(JsonSerializer.SerializeToElement(file.ToJson())).IsValid);
        Assert.Equal(isValid, error is null);
    }
}
