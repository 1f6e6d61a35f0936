using DistSim.Core.Comparisons;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Reporting.Comparing;

/// <summary>A sweep as a comparison reads it: each tournament's last generation, up to its first gap.</summary>
internal sealed class ComparedSweep(
    SweepStore sweeps, SweepOutline outline, Catalog catalog, CancellationToken interrupted)
{
    private readonly StoredPlans _plans = sweeps.Plans(outline, catalog);
    private readonly SortedSet<string> _players = new(StringComparer.Ordinal);

    public SweepOutline Outline => outline;

    public SweepReport Report { get; } = new SweepReport(sweeps, outline).UpToFirstGap();

    /// <summary>A tournament's players with the best first. It remembers them for <see cref="Require"/>.</summary>
    public List<string> Rank(TournamentResults results)
    {
        var ranked = results.Last.Standings.Select(standing => standing.Player).ToList();
        _players.UnionWith(ranked);
        return ranked;
    }

    /// <summary>Fails unless the tournaments that were ranked have games, and among them these players.</summary>
    public void Require(IEnumerable<string> players, string advice = "")
    {
        if (_players.Count == 0)
        {
            var why = Report.CountStoredGames() > 0 ? " Games count only up to the first that is missing." : "";
            throw new JournalException($"{outline.Id} has no games to compare yet.{why}");
        }

        if (players.Except(_players).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"{outline.Id}: {Spelling.Unknown("player", unknown, _players)}{advice}");
        }
    }

    /// <summary>Null if it has not begun, or is of format 1 and its file cannot be read without a plug-in.</summary>
    public PlanRecord? TryPlan(int tournament, int generation)
    {
        try
        {
            return _plans.Find(tournament, generation);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public PlayedField Open(TournamentResults results)
    {
        var games = results.LastGames with { First = outline.FirstGames[results.Index] + results.LastGames.First };
        var segments = Interruptibly(sweeps.Blocks(outline.Key, games)).SelectMany(block => block.Event.ToSegments());
        var field = new Field(segments, results.Last.Pairings);
        if (field.Games != results.Last.Games)
        {
            throw new JournalException(
                $"tournament {results.Index} counted {results.Last.Games} games, but the journal holds {field.Games}.");
        }

        return new PlayedField(
            results.Index, field, isWanted => Interruptibly(sweeps.BlocksWith(outline.Key, games, isWanted)));
    }

    private IEnumerable<T> Interruptibly<T>(IEnumerable<T> blocks)
    {
        foreach (var block in blocks)
        {
            interrupted.ThrowIfCancellationRequested();
            yield return block;
        }
    }
}
