using System.Reflection;
using ArchUnitNET.Loader;
using DistSim.Games;
using DistSim.Testing;

namespace DistSim.Architecture.Tests;

public sealed class ArchitectureTests
{
    private static readonly Assembly[] Domain =
        [Assembly.Load("DistSim.Core"), Assembly.Load("DistSim.Solvers"), Assembly.Load("DistSim.Games")];

    [Theory]
    [InlineData("DistSim.Core")]
    [InlineData("DistSim.Solvers", "DistSim.Core")]
    [InlineData("DistSim.Games", "DistSim.Core", "DistSim.Solvers")]
    [InlineData("DistSim.Journal", "DistSim.Core")]
    [InlineData("DistSim.Actors", "DistSim.Core", "DistSim.Journal")]
    [InlineData("DistSim.Reporting", "DistSim.Core", "DistSim.Journal")]
    [InlineData("DistSim.Outside", "DistSim.Core")]
    public void References_PointOneWay(string assembly, params string[] allowed) => Assert.Equal(
        allowed,
        References(Assembly.Load(assembly))
            .Where(name => name.StartsWith("DistSim", StringComparison.OrdinalIgnoreCase))
            .Order());

    [Fact]
    public void Domain_ReferencesNoActorsDatabasesOrNetworks() => Assert.DoesNotMatch(
        @"Akka|Npgsql|Sqlite|Serilog|System\.Net|System\.Console|System\.Diagnostics\.Process",
        string.Join(' ', Domain.SelectMany(References)));

    [Theory]
    [InlineData("DistSim.Journal")]
    [InlineData("DistSim.Reporting")]
    [InlineData("DistSim.Outside")]
    public void Akka_IsNotKnownTo(string assembly) =>
        Assert.DoesNotContain("Akka", string.Join(' ', References(Assembly.Load(assembly))));

    [Fact]
    public void Domain_UsesNoClockFileOrUnseededRandomness()
    {
        System.Type[] banned =
        [
            typeof(DateTime), typeof(DateTimeOffset), typeof(TimeProvider), typeof(System.Diagnostics.Stopwatch),
            typeof(File), typeof(FileInfo), typeof(FileStream), typeof(Directory), typeof(Random), typeof(Guid),
        ];
        var uses = new ArchLoader().LoadAssemblies(Domain).Build().Types
            .SelectMany(type => type.Dependencies)
            .ToLookup(dependency => dependency.Target.FullName, dependency => dependency.Origin.FullName);

        Assert.NotEmpty(uses[typeof(Math).FullName!]);
        Assert.All(banned, type => Assert.Empty(uses[type.FullName!]));
    }

    [Fact]
    public void AspNetCore_IsKnownOnlyToTheWebHost() => Assert.All(
        [.. Domain, Assembly.Load("DistSim.Actors"), Assembly.Load("distsim")],
        assembly => Assert.DoesNotContain("AspNetCore", string.Join(' ', References(assembly))));

    [Fact]
    public void Actors_NameNoGame()
    {
        var games = string.Join('|', BuiltIn.Catalog.Games.Select(game => $"\"{game.Name}\""));

        Assert.All(ActorSources(), source => Assert.DoesNotMatch(games, source));
    }

    /// <summary>
    /// It may send the SQL journal an empty write, which fails only under load. <c>Entity.PersistThen</c> does not.
    /// </summary>
    [Fact]
    public void Actors_NeverDefer() =>
        Assert.All(ActorSources(), source => Assert.DoesNotMatch(@"\bDefer(Async)?\(", source));

    private static IEnumerable<string> ActorSources() =>
        Directory.GetFiles(Repository.PathTo("src/Actors"), "*.cs", SearchOption.AllDirectories)
            .Select(File.ReadAllText);

    private static IEnumerable<string> References(Assembly assembly) =>
        assembly.GetReferencedAssemblies().Select(reference => reference.Name!);
}
