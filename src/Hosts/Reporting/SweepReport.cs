using DistSim.Core.Ratings;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Journal.Postgres;

namespace DistSim.Reporting;

/// <summary>A sweep's results, rebuilt from the journal alone, one tournament at a time.</summary>
internal sealed class SweepReport(SweepStore sweeps, SweepOutline outline, SweepStatus status)
{
    public SweepReport(SweepStore sweeps, SweepOutline outline)
        : this(sweeps, outline, new SweepOrders(sweeps).Status(outline.Key))
    {
    }

    public SweepOutline Outline => outline;

    public SweepStatus Status => status;

    /// <summary>The state in a word. A sweep that nobody is playing is not called running.</summary>
    public string State => (status.State, sweeps.Events.Database) switch
    {
        (SweepState.Running, PostgresDatabase { IsServed: false }) => "waiting",
        (SweepState.Running, not PostgresDatabase and { IsServed: false }) => "interrupted",
        _ => status.State.ToString().ToLowerInvariant(),
    };

    /// <summary>Null until it has finished.</summary>
    public string? FinalDigest => status.Finished?.Digest;

    private bool CountsPastGaps { get; init; } = true;

    /// <summary>
    /// The same, counting an unfinished generation only up to its first missing block. That is what can be paired by
    /// repetition.
    /// </summary>
    public SweepReport UpToFirstGap() => new(sweeps, outline, status) { CountsPastGaps = false };

    public long CountStoredGames() => sweeps.CountGames(outline, status.State == SweepState.Finished);

    /// <param name="withPairs">Pairs are most of the work, so a view of a whole grid does without them.</param>
    public IEnumerable<TournamentResults> Tournaments(bool withPairs = true)
    {
        var begun = status.State == SweepState.Finished
            ? []
            : sweeps.StoredGames(outline).Select(games => outline.TournamentOf(games.First)).ToHashSet();
        using var events = sweeps.Events.Read<GenerationFinished>(Streams.Tournaments(outline.Key)).GetEnumerator();
        var hasEvent = events.MoveNext();
        for (var index = 0; index < outline.Tournaments; index++)
        {
            var results = new TournamentResults(index);
            var stream = Streams.Tournament(outline.Key, index);
            for (; hasEvent && events.Current.Header.Stream == stream; hasEvent = events.MoveNext())
            {
                if (!withPairs)
                {
                    events.Current.Event.Results.Tally.Pairs.Clear();
                }

                results.Add(events.Current.Event);
            }

            yield return Complete(results, stream, begun.Contains(index));
        }
    }

    /// <summary>Whether a bot failed all its auditions in some generation of a tournament.</summary>
    public bool WasBenched(int tournament, string player) => sweeps.Events
        .Read<BotsJudged>(StreamRange.Only(Streams.Tournament(outline.Key, tournament)))
        .Any(judged => judged.Event.Benched.Any(bot => bot.Player == player));

    public TournamentResults Tournament(int index)
    {
        var results = new TournamentResults(index);
        var stream = Streams.Tournament(outline.Key, index);
        foreach (var stored in sweeps.Events.Read<GenerationFinished>(StreamRange.Only(stream)))
        {
            results.Add(stored.Event);
        }

        return Complete(results, stream, isBegun: true);
    }

    /// <summary>Rates a tournament's last generation. It reads only as many stored games as that needs.</summary>
    public RatingList Ratings(TournamentResults results, RatingSettings? settings = null)
    {
        var games = results.LastGames with { First = outline.FirstGames[results.Index] + results.LastGames.First };
        var blocks = sweeps.Blocks(outline.Key, games).Select(SweepStore.Unpack);
        return RatingList.Of(results.Last, blocks, settings ?? new RatingSettings());
    }

    private TournamentResults Complete(TournamentResults results, string stream, bool isBegun)
    {
        if (!results.IsFinished && status.State == SweepState.Finished)
        {
            throw new DamagedJournalException(stream, results.GenerationsFinished + 1, "it is missing");
        }

        if (!results.IsFinished && isBegun)
        {
            AddOpenGeneration(results, stream);
        }

        return results;
    }

    /// <summary>Goes on from the tournament's snapshot or last look through all the stored blocks.</summary>
    private void AddOpenGeneration(TournamentResults results, string stream)
    {
        var judged = sweeps.Events.Last(StreamRange.Only(stream), nameof(PairingsJudged)) is { } last
            ? ((PairingsJudged)sweeps.Events.Read(last)).Results
            : null;

        // A snapshot from within a judged sample does not say whose its open totals are.
        var saved = new[] { judged, sweeps.Snapshots.Latest<TournamentProgress>(stream)?.Results }
            .Where(each => each?.Generation == results.GenerationsFinished)
            .Select(each => each!.ToResults())
            .Where(each => !outline.StopsEarly || each.Tally.Players.Values.All(player => player.Open.IsEmpty))
            .MaxBy(each => each.SettledGames) ?? new GenerationResults(results.GenerationsFinished);
        var games = outline.GamesOf(results.Index);
        var first = games.First + results.SettledGames;
        var open = new PartialResults(saved, first);
        var rest = sweeps.Blocks(outline.Key, GameRange.Between(first + saved.SettledGames, games.End));
        foreach (var block in rest.Select(stored => stored.Event))
        {
            var isPastGap = block.FirstGame != first + saved.SettledGames;
            if (block.Generation != saved.Generation || (isPastGap && !CountsPastGaps))
            {
                break;
            }

            open.Add(block.ToSummary());
        }

        if (saved.Tally.Games > 0)
        {
            results.AddPart(saved, open.Ahead);
        }
    }
}
