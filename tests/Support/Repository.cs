namespace DistSim.Testing;

/// <summary>Finds the checkout's files from a test or a benchmark.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathTo(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "DistSim.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("DistSim.sln is in no parent folder.");
        }

        return folder.FullName;
    }
}
