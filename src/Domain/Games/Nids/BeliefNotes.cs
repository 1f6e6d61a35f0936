using DistSim.Core.Games;
using DistSim.Core.Learning;

namespace DistSim.Games.Nids;

/// <summary>How a player's beliefs are noted: one note for each probability, named <c>node=value</c>.</summary>
internal static class BeliefNotes
{
    private const int RoundsBetween = 100;

    /// <summary>Beliefs in every round would outweigh the moves a thousandfold.</summary>
    public static bool AreDue(int round, int rounds) => (round + 1) % RoundsBetween == 0 || round + 1 == rounds;

    public static void Write(INotepad notes, string node, IReadOnlyList<string> values, ReadOnlySpan<double> chances)
    {
        for (var value = 0; value < chances.Length; value++)
        {
            notes.Add($"{Short(node).Replace('=', ' ')}={Short(values[value])}", chances[value]);
        }
    }

    public static IEnumerable<Belief> Read(IEnumerable<Note> notes) =>
        from note in notes
        let parts = note.Name.Split('=', 2)
        where parts.Length == 2 && note.Values.Count == 1
        select new Belief(parts[0], parts[1], note.Values[0]);

    /// <summary>A note's name must fit in 255 bytes.</summary>
    private static string Short(string name) => name.Length <= 40 ? name : name[..40];
}

/// <summary>The probability that a model gives to one value of a node.</summary>
internal sealed record Belief(string Node, string Value, double Chance)
{
    public Metric ToMetric() => new Metric("belief", Chance).Labelled("node", Node).Labelled("value", Value);
}
