using System.Text.Json;
using DistSim.Solvers.Diagrams;
using DistSim.Solvers.Diagrams.Learning;

namespace DistSim.Cli.Diagrams;

/// <summary>What <c>distsim nid learn</c> says.</summary>
internal sealed class LearningReport(Nid nid, TableLearning learning, int rounds)
{
    public IEnumerable<string> Warnings()
    {
        if (learning.ImpossibleRounds > 0)
        {
            yield return $"{learning.ImpossibleRounds} of the {rounds} rounds cannot happen under this NID, "
                + "and taught nothing about hidden nodes.";
        }

        foreach (var counts in learning.Counts)
        {
            var unseen = counts.ToArray().Chunk(counts.Table.Width).Count(row => row.Sum() == 0);
            if (unseen > 0)
            {
                yield return $"no round bears on {unseen} of the rows of '{counts.Table.Name}', "
                    + "which keep their first guess.";
            }
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        WriteAll("tables", counts => counts.Estimate());
        WriteAll("counts", counts => counts.ToArray());
        json.WriteNumber("rounds", rounds);
        json.WriteNumber("impossible_rounds", learning.ImpossibleRounds);
        json.WriteNumber("passes", learning.Passes);
        json.WriteEndObject();

        void WriteAll(string name, Func<Counts, double[]> table)
        {
            json.WriteStartObject(name);
            learning.Counts.ForEach(counts => json.WriteTable(counts.Table.Name, counts.Table.Node, table(counts)));
            json.WriteEndObject();
        }
    }

    public void Print()
    {
        Console.WriteLine($"Rounds: {rounds}. Passes: {learning.Passes}.");
        foreach (var counts in learning.Counts)
        {
            var table = counts.Table;
            NodeTables.Print(table.Name, nid.Blocks[table.Block].Diagram, table.Index, counts.Estimate());
        }
    }
}
