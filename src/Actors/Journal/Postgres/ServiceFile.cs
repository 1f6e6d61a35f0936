using DistSim.Core.Input;

namespace DistSim.Journal.Postgres;

/// <summary>libpq's connection service file, in which each section gives a name to some parameters.</summary>
internal static class ServiceFile
{
    /// <summary>The parameters of a service, from the user's file or else from the system's.</summary>
    public static List<(string Name, string Value)> Read(string service, ClientEnvironment environment)
    {
        foreach (var path in environment.ServiceFiles.Where(File.Exists))
        {
            var section = File.ReadLines(path)
                .Select((text, index) => (Text: text.Trim(), Number: index + 1))
                .Where(line => line.Text is not ("" or ['#', ..]))
                .SkipWhile(line => !line.Text.StartsWith($"[{service}]", StringComparison.Ordinal))
                .TakeWhile((line, index) => index == 0 || line.Text[0] != '[')
                .ToList();
            if (section.Count > 0)
            {
                return [.. section.Skip(1).Select(line => Parse(line.Text, new Position(path, line.Number)))];
            }
        }

        throw new InputException(
            $"the PostgreSQL service {Spelling.Quote(service)} is not defined in " +
            $"{string.Join(" or ", environment.ServiceFiles)}.");
    }

    private static (string, string) Parse(string line, Position position) =>
        line.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
        && LibpqParameter.Find(name) is { Name: not "service" } known
            ? (known.Name, value)
            : throw new InputException(position, "a service's line must be NAME=VALUE, with one of libpq's names.");
}
