using DistSim.Core.Sweeps;
using DistSim.Journal.Events;

namespace DistSim.Journal;

/// <summary>
/// Reopens the tournaments of a sweep in which a bot forfeited. Their plans and blocks are set aside, and the next run
/// takes its games from there like those of any donor: it keeps all but the forfeits, and plays again whatever rests
/// on a model that they had shaped.
/// </summary>
internal sealed class ForfeitRetry(SweepStore sweeps, SweepPlan sweep)
{
    private string Key => sweep.Outline.Key;

    /// <summary>
    /// The repetitions of a block that have a game worth keeping. The others count as unplayed, and so are cut into
    /// blocks by what they cost to play, and are taken from a later attempt if that has them.
    /// </summary>
    public static IEnumerable<GameRange> Kept(StoredEvent<BlockPlayed> stored)
    {
        if (stored.Event.Tally.Players.All(player => player.Forfeits.Sum() == 0))
        {
            yield return Streams.GamesOf(stored.Header.Stream);
            yield break;
        }

        var (block, records) = SweepStore.Unpack(stored);
        var next = 0;
        foreach (var segment in block.Segments)
        {
            var rotations = segment.Pairing.Rotations;
            for (var end = next + segment.Games; next < end; next += rotations)
            {
                if (Enumerable.Range(next, rotations).Any(game => records.Forfeits(game).Length == 0))
                {
                    yield return new GameRange(block.FirstGame + next, rotations);
                }
            }
        }
    }

    /// <summary>It is one transaction, and nobody may be playing the sweep.</summary>
    /// <returns>The number of forfeits that will be played again.</returns>
    public long Reopen()
    {
        var forfeits = sweeps.Blocks(Key, new GameRange(0, sweep.Outline.Games))
            .Select(stored => (stored.Event.Tournament, Count: CountForfeits(stored.Event)))
            .Where(block => block.Count > 0)
            .AggregateBy(block => block.Tournament, 0L, (sum, block) => sum + block.Count)
            .ToDictionary();
        if (forfeits.Count > 0)
        {
            var aside = Streams.AsideKey(Key, sweeps.Events.Last(StreamRange.Only(Streams.Sweep(Key)))!.Sequence);
            using var session = sweeps.Events.Database.Connect(isPatient: true);
            session.InTransaction("BEGIN", () =>
            {
                foreach (var tournament in forfeits.Keys)
                {
                    SetAside(session, tournament, aside);
                }

                Delete(session, StreamRange.Only(Streams.Progress(Key)));
                new SweepRows(session, Key).DefineAnew();
            });
        }

        return forfeits.Values.Sum();
    }

    /// <summary>Once the sweep has finished, it holds all that it needs of what was set aside.</summary>
    public void Tidy()
    {
        foreach (var streams in Streams.SetAside(Key).Where(streams => sweeps.Events.Last(streams) is not null))
        {
            using var session = sweeps.Events.Database.Connect(isPatient: true);
            Delete(session, streams);
        }
    }

    private long CountForfeits(BlockPlayed block) => block.Tally.Players
        .Where(player => player.Forfeits.Sum() > 0)
        .Where(player => sweep.Tournament(block.Tournament).Players[player.Name].Bot is not null)
        .Sum(player => player.Forfeits.Sum());

    private void SetAside(SqlSession session, int tournament, string aside)
    {
        (StreamRange Streams, string Type)[] kept =
        [
            (StreamRange.Only(Streams.Tournament(Key, tournament)), nameof(GenerationPlanned)),
            (Streams.Matches(Key, sweep.Outline.GamesOf(tournament)), nameof(BlockPlayed)),
        ];
        foreach (var (streams, type) in kept)
        {
            session.Execute(
                """
                UPDATE journal SET persistence_id = replace(persistence_id, @p2, @p3)
                WHERE persistence_id >= @p0 AND persistence_id < @p1 AND manifest = @p4
                """,
                streams.From,
                streams.To,
                $"/{Key}/",
                $"/{aside}/",
                type);
            Delete(session, streams);
        }

        Delete(session, Streams.Learners(Key, tournament));
    }

    private static void Delete(SqlSession session, StreamRange streams)
    {
        foreach (var table in (string[])["journal", "snapshot"])
        {
            session.Execute(
                $"DELETE FROM {table} WHERE persistence_id >= @p0 AND persistence_id < @p1", streams.From, streams.To);
        }
    }
}
