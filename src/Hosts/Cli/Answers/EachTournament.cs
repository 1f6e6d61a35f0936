using System.CommandLine;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Sweeps;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Answers;

/// <summary>Prints an answer for each of a sweep's tournaments, or for the one that the command line chose.</summary>
internal static class EachTournament
{
    public static void Print<T>(
        ParseResult parsed,
        Func<SweepReport, TournamentResults, T> answer,
        Func<T, JsonObject> toJson,
        Action<T> print,
        CancellationToken interrupted)
    {
        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        var report = new SweepReport(sweeps, sweep);
        var tournaments = JournalOption.ReadTournament(parsed, sweep) is { } index
            ? [report.Tournament(index)]
            : report.Tournaments();
        var answers = tournaments.Select(tournament =>
        {
            interrupted.ThrowIfCancellationRequested();
            return (tournament.Index, tournament.IsFinished, Answer: answer(report, tournament));
        });
        if (parsed.GetValue(Output.JsonOption))
        {
            // All are worked out first, so that a refusal leaves no half of a document behind.
            var entries = answers.Select(each => Label(toJson(each.Answer), sweep, each.Index, each.IsFinished));
            Output.Json(new JsonObject
            {
                ["sweep"] = sweep.Id,
                ["state"] = report.State,
                ["tournaments"] = new JsonArray([.. entries]),
            });
            return;
        }

        foreach (var each in answers)
        {
            if (sweep.Axes.Count > 0)
            {
                Console.WriteLine($"Tournament {each.Index}: {Output.Printable(sweep.Describe(each.Index))}");
            }

            print(each.Answer);
            Console.WriteLine();
        }

        Console.WriteLine($"{sweep.Id}: {report.State}");
    }

    private static JsonObject Label(JsonObject answer, SweepOutline sweep, int tournament, bool isFinished)
    {
        answer.Insert(0, "index", tournament);
        answer.Insert(1, "parameters", Fields.Parameters(sweep, tournament));
        answer.Insert(2, "finished", isFinished);
        return answer;
    }
}
