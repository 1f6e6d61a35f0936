using DistSim.Cli.Terminal;
using DistSim.Reporting;

namespace DistSim.Cli.Reading;

/// <summary>Prints a few tournaments in full, and sums up many so that they fit a screen.</summary>
internal static class ResultsText
{
    private const int MostInFull = 3;

    /// <param name="report">What to print.</param>
    /// <param name="choice">How much of it.</param>
    /// <param name="command">The command that prints more.</param>
    public static void Print(SweepReport report, ResultsChoice choice, string command)
    {
        var sweep = report.Outline;
        var isInFull = choice != default || sweep.Tournaments <= MostInFull;
        var overview = new GridOverview(sweep);
        var totals = new Totals();
        foreach (var tournament in report.Tournaments(withPairs: choice.Pairs))
        {
            totals.Add(tournament.Totals);
            if (!isInFull)
            {
                overview.Add(tournament);
            }
            else if (tournament.Index == (choice.Tournament ?? tournament.Index))
            {
                TournamentText.Print(sweep, tournament, choice.Pairs);
            }
        }

        if (!isInFull)
        {
            overview.Print();
            Console.WriteLine($"For one tournament's standings: {command} --tournament N");
        }

        var games = totals.Games == sweep.Games ? "" : $"{Figures.Count(totals.Games)} of ";
        var resumed = Aside(report.Status.ResumedGames, "resumed") + Aside(totals.ReusedGames, "reused");
        var skipped = totals.SkippedGames > 0 ? $"; early stopping saved {Figures.Count(totals.SkippedGames)}" : "";
        Console.WriteLine($"{sweep.Id}: {report.State}, {games}{Figures.Count(sweep.Games, "game")}{resumed}{skipped}");
        if (report.Status.Failure is { } failure)
        {
            Console.WriteLine($"It failed {Output.Printable(failure)}");
        }

        Console.WriteLine($"digest {totals.Digest}");
    }

    private static string Aside(long games, string how) => games > 0 ? $" ({Figures.Count(games)} {how})" : "";
}
