using System.Text.Json;
using DistSim.Cli.Terminal;
using DistSim.Reporting;
using DistSim.Solvers.Equilibria;
using DistSim.Solvers.Trees;

namespace DistSim.Cli.Solving;

/// <summary>What <c>distsim solve</c> answers.</summary>
internal sealed record Solution(Method Method, Evaluation Evaluation, long Iterations, TimeSpan Elapsed, double? Target)
{
    private const int MostSetsPrinted = 100;
    private const int MostActionsPrinted = 12;

    public bool? ReachedTarget => Target is null ? null : Evaluation.Exploitability <= Target;

    private GameTree Tree => Evaluation.Profile.Tree;

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("game", Tree.Title);
        json.WriteString("method", Method.Name);
        json.WriteNumber("nodes", Tree.NodeCount);
        json.WriteBoolean("perfect_recall", Tree.HasPerfectRecall);
        json.WriteStartArray("values");
        foreach (var value in Evaluation.Values)
        {
            json.WriteFigureValue(value);
        }

        json.WriteEndArray();
        json.WriteFigure("nash_conv", Evaluation.NashConv);
        json.WriteFigure("exploitability", Evaluation.Exploitability);
        if (ReachedTarget is { } reached)
        {
            json.WriteBoolean("reached_target", reached);
        }

        json.WriteNumber("iterations", Iterations);
        json.WriteFigure("seconds", Elapsed.TotalSeconds);
        Evaluation.Profile.WriteStrategy(json);
        json.WriteEndObject();
    }

    public void Print()
    {
        var title = Tree.Title.Length > 0 ? Output.Printable(Tree.Title) : "Untitled game";
        var iterations = Method is Method.Iterative ? $"{Figures.Count(Iterations, "iteration")} in " : "";
        var sets = Figures.Count(Tree.InformationSets.Count, "information set");
        Console.WriteLine($"{title}: {Figures.Count(Tree.NodeCount, "node")}, {sets}");
        Console.WriteLine($"{Method.Name}: {iterations}{Elapsed.TotalSeconds:0.###} s");
        Console.WriteLine(Tree.HasPerfectRecall
            ? $"NashConv {Evaluation.NashConv:G6}, exploitability {Evaluation.Exploitability:G6}\n"
            : $"NashConv is unknown: the game has imperfect recall at {Tree.ForgetfulSet}.\n");
        Output.Table(
            [">Player", "Name", ">Value", ">Gain by deviating"],
            Tree.Players.Select((name, player) =>
                new[] { $"{player + 1}", name, $"{Evaluation.Values[player]:G6}", $"{Evaluation.Gains?[player]:G3}" }));
        Console.WriteLine();
        if (Tree.InformationSets.Count > MostSetsPrinted)
        {
            Console.WriteLine("The strategy is too long to print. Get it with --json or --save.");
            return;
        }

        Output.Table(
            [">Player", ">Infoset", "Label", "Strategy"],
            Tree.ByNumber().Select(set => new[] { $"{set.Player + 1}", $"{set.Number}", set.Label, Describe(set) }));
    }

    /// <summary>A long list leaves out the actions that are never played.</summary>
    private string Describe(InformationSet set) => string.Join(", ", set.Actions
        .Select((name, at) => (Name: name.Length > 0 ? name : $"#{at + 1}", Probability: Evaluation.Profile[set][at]))
        .Where(action => action.Probability > 0 || set.ActionCount <= MostActionsPrinted)
        .Select(action => $"{action.Name} {action.Probability:0.0000}"));
}
