namespace DistSim.Journal;

/// <summary>The text files that are built into an assembly.</summary>
internal static class Resource
{
    public static string Text(string name) => Beside<Database>(name);

    /// <summary>From the assembly that holds <typeparamref name="T"/>.</summary>
    public static string Beside<T>(string name)
    {
        using var reader = new StreamReader(typeof(T).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
