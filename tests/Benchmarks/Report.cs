namespace DistSim.Benchmarks;

/// <summary>Prints what the benchmarks measure.</summary>
internal static class Report
{
    public static void Heading(string name) => Console.WriteLine($"\n{name}");

    public static void Figure(string what, string measured, string target = "") =>
        Console.WriteLine($"  {what,-58} {measured,18}  {(target.Length > 0 ? $"target: {target}" : "")}".TrimEnd());
}
