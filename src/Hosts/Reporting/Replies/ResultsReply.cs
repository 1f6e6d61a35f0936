using System.ComponentModel;

namespace DistSim.Reporting.Replies;

/// <summary>
/// A sweep's results. The tournaments are read from the journal as they are written, and the totals that follow them
/// are counted on the way.
/// </summary>
internal sealed record ResultsReply : Reply
{
    private readonly SweepReport _report;
    private readonly int? _onlyTournament;
    private Totals _totals = new();

    private ResultsReply(SweepReport report, int? onlyTournament) =>
        (_report, _onlyTournament) = (report, onlyTournament);

    public string Sweep => _report.Outline.Id;

    [SweepState]
    public string State => _report.State;

    public string? Failure => _report.Status.Failure;

    public IEnumerable<TournamentReply> Tournaments
    {
        get
        {
            _totals = new Totals();
            foreach (var tournament in _report.Tournaments())
            {
                _totals.Add(tournament.Totals);
                if (tournament.Index == (_onlyTournament ?? tournament.Index))
                {
                    yield return TournamentReply.Of(_report.Outline, tournament);
                }
            }
        }
    }

    [Description("Of the whole sweep, even if only one tournament was asked for.")]
    public long Games => _totals.Games;

    [Description("Those that early stopping saved.")]
    public long SkippedGames => _totals.SkippedGames;

    public long PlannedGames => _report.Outline.Games;

    [Description("Those that were already stored when its last run began.")]
    public long ResumedGames => _report.Status.ResumedGames;

    [Description("Those that it took from other sweeps.")]
    public long ReusedGames => _totals.ReusedGames;

    public string Digest => _totals.Digest.ToString();

    public IEnumerable<NodeShareReply> Nodes =>
        _totals.GamesByNode.Select(node => new NodeShareReply(node.Key, node.Value));

    public static ResultsReply Of(SweepReport report, int? onlyTournament = null) => new(report, onlyTournament);
}

/// <summary>The games that one node stored.</summary>
internal sealed record NodeShareReply(string Address, long Games);
