using DistSim.Testing;

namespace DistSim.Conformance.Tests;

/// <summary>Other people's files and answers, kept outside the checkout because their licences differ.</summary>
internal static class ReferenceData
{
    public static string PathTo(string relative)
    {
        var folder = Environment.GetEnvironmentVariable("DISTSIM_REFERENCE_DATA")
            ?? Repository.PathTo("../shared/data");
        return Directory.Exists(folder)
            ? Path.Combine(folder, relative)
            : throw new DirectoryNotFoundException($"No reference data in {folder}. Set DISTSIM_REFERENCE_DATA.");
    }
}
