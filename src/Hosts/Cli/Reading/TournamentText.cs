using DistSim.Cli.Terminal;
using DistSim.Core.Learning;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Reporting;

namespace DistSim.Cli.Reading;

/// <summary>Prints one tournament: its standings with error bars, its metrics and, if asked, its pairs.</summary>
internal static class TournamentText
{
    private const int BarWidth = 17;
    private const int MostMetrics = 24;

    public static void Print(SweepOutline sweep, TournamentResults tournament, bool withPairs)
    {
        if (sweep.Axes.Count > 0)
        {
            Console.WriteLine($"Tournament {tournament.Index}: {Output.Printable(sweep.Describe(tournament.Index))}");
        }

        var standings = tournament.Last.Standings.ToList();
        if (standings.Count == 0)
        {
            Console.WriteLine("No games have been counted yet.\n");
            return;
        }

        PrintStandings(standings);
        StoppingText.Print(tournament.Last.Pairings.Values, withPairs);
        PrintMetrics(tournament.Metrics.Where(metric => metric.Name != TournamentResults.MeanScore).ToList());
        if (withPairs)
        {
            PrintPairs(tournament.Last);
        }

        Console.WriteLine();
    }

    private static void PrintStandings(List<Standing> standings)
    {
        var decimals = Figures.DecimalsFor(standings.Max(standing => standing.Margin95 ?? 0));
        var low = standings.Min(standing => standing.Mean - (standing.Margin95 ?? 0));
        var high = standings.Max(standing => standing.Mean + (standing.Margin95 ?? 0));
        Output.Table(
            [">#", "player", ">mean", ">± 95%", "", ">wins", ">draws", ">losses"],
            standings.Select((standing, rank) => (string[])
            [
                $"{rank + 1}",
                standing.Player,
                Figures.Fixed(standing.Mean, decimals),
                standing.Margin95 is { } margin ? Figures.Fixed(margin, decimals) : "n/a",
                ErrorBar(standing, low, high),
                Figures.Count(standing.Tally.Wins),
                Figures.Count(standing.Tally.Draws),
                Figures.Count(standing.Tally.Losses),
            ]));
        foreach (var standing in standings)
        {
            foreach (var (kind, game, reason) in standing.Tally.FirstForfeits.OfType<ForfeitExample>())
            {
                var games = Figures.Count(standing.Tally.Forfeits[(int)kind], "game");
                Output.Paragraph($"{standing.Player} forfeited {games}: {kind.Name()}. In game {game}, {reason}");
            }
        }
    }

    private static string ErrorBar(Standing standing, double low, double high)
    {
        var margin = standing.Margin95 ?? 0;
        var (from, to) = (Column(standing.Mean - margin), Column(standing.Mean + margin));
        var bar = new string('·', BarWidth).ToCharArray();
        Array.Fill(bar, '─', from, to - from + 1);
        (bar[from], bar[to]) = ('├', '┤');
        bar[Column(standing.Mean)] = '●';
        return new string(bar);

        int Column(double value) => high > low
            ? Math.Clamp((int)Math.Round((value - low) / (high - low) * (BarWidth - 1)), 0, BarWidth - 1)
            : BarWidth / 2;
    }

    /// <summary>Of a long learning curve it prints the end.</summary>
    private static void PrintMetrics(List<Metric> metrics)
    {
        if (metrics.Count == 0)
        {
            return;
        }

        Console.WriteLine();
        Output.Table(
            ["metric", ">value", "labels"],
            metrics.TakeLast(MostMetrics).Select(metric => (string[])
            [
                metric.Name,
                Figures.Short(metric.Value),
                string.Join(", ", metric.Labels.Select(label => $"{label.Key} {label.Value}")),
            ]));
        if (metrics.Count > MostMetrics)
        {
            Console.WriteLine($"--json also has the {Figures.Count(metrics.Count - MostMetrics, "earlier metric")}.");
        }
    }

    private static void PrintPairs(Tally tally)
    {
        Console.WriteLine();
        Output.Table(
            ["player", "opponent", ">games", ">mean", ">min", ">max"],
            tally.SortedPairs.Select(pair => (string[])
            [
                pair.Key.Player,
                pair.Key.Opponent,
                Figures.Count(pair.Value.Count),
                Figures.Short(pair.Value.Mean),
                Figures.Short(pair.Value.Min),
                Figures.Short(pair.Value.Max),
            ]));
    }
}
