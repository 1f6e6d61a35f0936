using System.Runtime.InteropServices;
using DistSim.Cli.Terminal;
using DistSim.Core.Statistics;
using DistSim.Core.Sweeps;
using DistSim.Reporting;

namespace DistSim.Cli.Reading;

/// <summary>
/// Sums up any number of tournaments in two short tables: some of their leaders, and each player's range.
/// </summary>
internal sealed class GridOverview(SweepOutline sweep)
{
    private const int MostTournaments = 8;
    private const int MostPlayers = 12;

    private readonly List<int> _shown = sweep.Sample(MostTournaments);
    private readonly List<string[]> _leaders = [];
    private readonly Dictionary<string, Record> _players = [];

    public void Add(TournamentResults tournament)
    {
        var standings = tournament.Last.Standings.ToList();
        foreach (var standing in standings)
        {
            var record = CollectionsMarshal.GetValueRefOrAddDefault(_players, standing.Player, out _) ??= new Record();
            record.Means.Add(standing.Mean);
            record.Leads += standing.Mean == standings[0].Mean ? 1 : 0;
            record.Forfeits += standing.Tally.Forfeits.Sum();
        }

        if (_shown.Contains(tournament.Index))
        {
            var leader = standings.FirstOrDefault();
            var decimals = Figures.DecimalsFor(leader?.Margin95 ?? 0);
            _leaders.Add(
            [
                $"{tournament.Index}",
                sweep.Describe(tournament.Index),
                leader?.Player ?? "",
                leader is null ? "" : Figures.Fixed(leader.Mean, decimals),
                leader?.Margin95 is { } margin ? Figures.Fixed(margin, decimals) : "n/a",
            ]);
        }
    }

    public void Print()
    {
        Output.Table(
            [">#", $"tournament ({_leaders.Count} of {Figures.Count(sweep.Tournaments)})", "leader", ">mean", ">± 95%"],
            _leaders);
        Console.WriteLine();
        var best = _players.OrderByDescending(player => player.Value.Means.Mean).Take(MostPlayers).ToList();
        var heading = best.Count < _players.Count
            ? $"player ({best.Count} of {Figures.Count(_players.Count)})"
            : "player";
        Output.Table(
            [heading, ">mean over the grid", ">lowest", ">highest", ">leads", ">forfeits"],
            best.Select(player => (string[])
            [
                player.Key,
                Figures.Short(player.Value.Means.Mean),
                Figures.Short(player.Value.Means.Min),
                Figures.Short(player.Value.Means.Max),
                Figures.Count(player.Value.Leads),
                Figures.Count(player.Value.Forfeits),
            ]));
        Console.WriteLine();
    }

    private sealed class Record
    {
        public Scores Means { get; } = new();

        public long Leads { get; set; }

        public long Forfeits { get; set; }
    }
}
