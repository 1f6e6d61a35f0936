using DistSim.Journal;
using DistSim.Journal.Postgres;

namespace DistSim.Reporting;

/// <summary>A sweep's events in the order of writing, also while they are being written.</summary>
internal sealed class EventFeed(SweepStore sweeps, string key)
{
    private const int PageSize = 1000;
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(400);

    /// <summary>
    /// PostgreSQL numbers an event before it commits, so one may appear behind others that were already read.
    /// Following therefore looks this many polls back, which is longer than a frozen node stays in the cluster.
    /// </summary>
    private const int PollsLookedBack = 40;

    public IEnumerable<EventHeader> Stored() => After(First() - 1);

    /// <summary>Ends when the sweep is no longer ordered to run.</summary>
    public IEnumerable<EventHeader> Follow(Action beforeWaiting, CancellationToken interrupted)
    {
        var newest = First() - 1;
        var starts = new Queue<long>([newest]);
        var seen = new HashSet<long>();
        while (true)
        {
            var isLastPoll = new SweepOrders(sweeps).Status(key).State != SweepState.Running;
            foreach (var header in After(starts.Peek()).Where(header => seen.Add(header.Ordering)))
            {
                newest = Math.Max(newest, header.Ordering);
                yield return header;
            }

            if (isLastPoll)
            {
                yield break;
            }

            starts.Enqueue(newest);
            if (starts.Count > (sweeps.Events.Database is PostgresDatabase ? PollsLookedBack : 1))
            {
                starts.Dequeue();
                seen.RemoveWhere(ordering => ordering <= starts.Peek());
            }

            beforeWaiting();
            interrupted.WaitHandle.WaitOne(PollInterval);
            interrupted.ThrowIfCancellationRequested();
        }
    }

    /// <summary>The events that follow a place in the journal.</summary>
    public IEnumerable<EventHeader> After(long ordering)
    {
        List<EventHeader> page;
        do
        {
            page = sweeps.Events.HeadersAfter(key, ordering, PageSize);
            foreach (var header in page)
            {
                ordering = header.Ordering;
                yield return header;
            }
        }
        while (page.Count == PageSize);
    }

    private long First() => sweeps.Events.Headers(StreamRange.Only(Streams.Sweep(key))).First().Ordering;
}
