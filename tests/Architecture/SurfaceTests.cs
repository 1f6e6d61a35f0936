using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using DistSim.Testing;

namespace DistSim.Architecture.Tests;

/// <summary>
/// What is public is promised to users, so the projects share internal types instead. The folder <c>Surfaces</c> lists
/// those that each project shows the others, so that showing one more is a decision.
/// </summary>
public sealed class SurfaceTests
{
    private static readonly string[] Libraries =
        ["Core", "Solvers", "Games", "Journal", "Actors", "Outside", "Reporting", "Web"];

    private static readonly string[] Program = [.. Libraries.Select(library => $"DistSim.{library}"), "distsim"];

    private static readonly List<(string User, Type Type)> Uses =
        [.. Program.SelectMany(InternalTypesUsedBy, (user, type) => (user, type))];

    public static TheoryData<string> LibraryNames => [.. Libraries];

    [Theory]
    [MemberData(nameof(LibraryNames))]
    public void Surface_IsAsListed(string library)
    {
        var path = Repository.PathTo($"tests/Architecture/Surfaces/{library}.txt");
        var used = UsesOf(library)
            .Select(use => use.Type.FullName!.Replace($"DistSim.{library}.", "").Split('`', '+')[0])
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        if (Environment.GetEnvironmentVariable("DISTSIM_ACCEPT") == "surfaces")
        {
            File.WriteAllText(path, string.Concat(used.Select(name => $"{name}\n")));
        }

        var listed = File.ReadAllLines(path);
        Assert.True(
            used.SequenceEqual(listed),
            $"{library} now also shows [{string.Join(", ", used.Except(listed))}], and no longer " +
            $"[{string.Join(", ", listed.Except(used))}]. If that is meant, run tests/accept.");
    }

    [Theory]
    [MemberData(nameof(LibraryNames))]
    public void Internals_AreOpenOnlyToProjectsThatUseThem(string library) => Assert.Equal(
        UsesOf(library).Select(use => use.User).Distinct().Order(),
        Assembly.Load($"DistSim.{library}").GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName)
            .Intersect(Program)
            .Order());

    /// <summary>The stored form of an event is for those who write it, and for the reports that decode it.</summary>
    [Fact]
    public void StoredEvents_AreUnknownToTheProgramAndTheDashboard() => Assert.Empty(
        from use in Uses
        where use.User is "distsim" or "DistSim.Web" && use.Type.Namespace == "DistSim.Journal.Events"
        select $"{use.User} uses {use.Type.Name}");

    private static IEnumerable<(string User, Type Type)> UsesOf(string library) =>
        Uses.Where(use => use.Type.Assembly.GetName().Name == $"DistSim.{library}");

    /// <summary>An assembly's metadata has a row for each type that it takes from another.</summary>
    private static List<Type> InternalTypesUsedBy(string name)
    {
        var assembly = Assembly.Load(name);
        using var file = new PEReader(File.OpenRead(assembly.Location));
        return
        [
            .. from row in file.GetMetadataReader().TypeReferences
               let type = assembly.ManifestModule.ResolveType(MetadataTokens.GetToken(row))
               where !type.IsVisible && Program.Contains(type.Assembly.GetName().Name)
               select type,
        ];
    }
}
