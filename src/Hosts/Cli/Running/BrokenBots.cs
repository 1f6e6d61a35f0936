using DistSim.Cli.Terminal;
using DistSim.Core.Results;
using DistSim.Reporting;

namespace DistSim.Cli.Running;

/// <summary>Says which bots never worked, since their scores look like any others.</summary>
/// <remarks>A benched bot need not forfeit every game, since some may end before its first turn.</remarks>
internal static class BrokenBots
{
    private const int MostNamed = 10;

    public static void Warn(SweepReport report)
    {
        var broken =
            from tournament in report.Outline.HasBots ? report.Tournaments(withPairs: false) : []
            from player in tournament.Last.Players
            let forfeits = player.Value.Forfeits.Sum()
            where forfeits > 0
                && (forfeits == player.Value.Scores.Count || report.WasBenched(tournament.Index, player.Key))
            group (tournament.Index, Tally: player.Value) by player.Key;
        foreach (var player in broken.Take(MostNamed))
        {
            var (index, tally) = player.First();
            var place = player.Count() == report.Outline.Tournaments ? ""
                : player.Count() == 1 ? $" with {report.Outline.Describe(index)}"
                : $" in {Figures.Count(player.Count(), "tournament")}";
            var lost = player.Sum(each => each.Tally.Forfeits.Sum());
            var all = player.Sum(each => each.Tally.Scores.Count);
            var games = $"{(lost == all ? "all" : $"{Figures.Count(lost)} of")} {Figures.Count(all, "game")}";
            var reason = tally.FirstForfeits.OfType<ForfeitExample>().MinBy(forfeit => forfeit.Game)!.Reason;
            var text = $"warning: {player.Key} never worked{place}, and forfeited {games}. In the first, {reason}";
            Console.Error.WriteLine(string.Join("\n  | ", text.Split('\n').Select(Output.Printable)));
        }
    }
}
