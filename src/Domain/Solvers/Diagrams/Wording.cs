using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams;

/// <summary>The phrases that messages about diagrams share.</summary>
internal static class Wording
{
    private const int MostListed = 12;

    /// <summary>Opens a message about a node.</summary>
    public static string Place(string block, string node) =>
        $"in block {Spelling.Quote(block)}, node {Spelling.Quote(node)}: ";

    public static string List(IEnumerable<string> names) =>
        $"[{string.Join(", ", names.Take(MostListed))}{(names.Skip(MostListed).Any() ? ", …" : "")}]";

    /// <summary>Says where something went wrong, if <paramref name="work"/> fails for want of good input.</summary>
    public static T Within<T>(Position position, string place, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException error) when (!error.Cause.StartsWith("in block ", StringComparison.Ordinal))
        {
            throw new InputException(error.Position ?? position, place + error.Cause);
        }
    }

    public static T Within<T>(Block block, Func<T> work) =>
        Within(block.Position, $"in block {Spelling.Quote(block.Name)}: ", work);
}
