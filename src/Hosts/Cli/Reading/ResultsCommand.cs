using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Reading;

/// <summary><c>distsim results</c>.</summary>
internal static class ResultsCommand
{
    private static readonly Option<bool> All = new("--all") { Description = "Print every tournament in full." };
    private static readonly Option<bool> Pairs = new("--pairs") { Description = "Also print each pair's scores." };

    public static Command Create()
    {
        var command = new Command("results", "Print a sweep's results from the journal, finished or not.")
        {
            JournalOption.Sweep,
            JournalOption.Journal,
            JournalOption.Tournament,
            All,
            Pairs,
            Output.JsonOption,
        };
        command.SetAction(parsed =>
        {
            var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
            var tournament = JournalOption.ReadTournament(parsed, sweep);
            var choice = new ResultsChoice(tournament, parsed.GetValue(All), parsed.GetValue(Pairs));
            Print(parsed, new SweepReport(sweeps, sweep), choice);
        });
        return command;
    }

    public static void Print(ParseResult parsed, SweepReport report, ResultsChoice choice = default)
    {
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(ResultsReply.Of(report, choice.Tournament));
        }
        else
        {
            ResultsText.Print(
                report, choice, $"distsim results {Shell.Quote(report.Outline.Id)}{JournalOption.Repeat(parsed)}");
        }
    }
}

/// <summary>How much of the results to print.</summary>
internal readonly record struct ResultsChoice(int? Tournament, bool All, bool Pairs);
