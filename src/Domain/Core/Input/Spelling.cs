using Fastenshtein;

namespace DistSim.Core.Input;

/// <summary>Helps a user who mistyped a name.</summary>
internal static class Spelling
{
    private const int MostListed = 20;
    private const int LongestCompared = 200;

    /// <summary>Says that <paramref name="typed"/> is no known <paramref name="noun"/>, and which is nearest.</summary>
    public static string Unknown(string noun, string typed, IEnumerable<string> known)
    {
        var names = known.ToList();
        var problem = $"unknown {noun} {Quote(typed)}.";
        if (names.Count == 0)
        {
            return $"{problem} None is valid here.";
        }

        var distance = new Levenshtein(Shorten(typed).ToLowerInvariant());
        var nearest = names.MinBy(name => distance.DistanceFrom(name.ToLowerInvariant()))!;
        var isClose = distance.DistanceFrom(nearest.ToLowerInvariant()) <= Math.Max(2, typed.Length / 2);
        var listed = string.Join(", ", names.Take(MostListed)) + (names.Count > MostListed ? ", …" : ".");
        return isClose ? $"{problem} Did you mean '{nearest}'?" : $"{problem} Choose from: {listed}";
    }

    /// <summary>A user's text in quotes, cut short and without the control characters that move a cursor.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(Shorten(text).Select(letter => char.IsControl(letter) ? ' ' : letter))}'";

    private static string Shorten(string text) =>
        text.Length <= LongestCompared ? text : text[..LongestCompared] + "…";
}
