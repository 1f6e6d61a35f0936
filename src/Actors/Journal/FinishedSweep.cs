using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Journal;

/// <summary>Stores a sweep whose only block was played without actors, as a person's game is.</summary>
internal static class FinishedSweep
{
    /// <summary>
    /// Writes the events that a run would have, in one transaction, so no node ever finds the sweep unfinished. The
    /// plan's row gets no tag, so no other sweep finds games to reuse there. The journal must be open to write.
    /// </summary>
    public static void Store(Database database, SweepPlan sweep, PlayedBlock played)
    {
        var key = sweep.Outline.Key;
        var block = played.ToEvent(node: "local");
        var results = new GenerationResults(generation: 0);
        results.Add(block.ToSummary());
        var digest = results.Tally.Digest.ToString();
        IMessage[] orders = [sweep.Outline.ToEvent(), sweep.ToEvent(), new SweepOrdered { NoReuse = true }];
        (string Stream, IMessage Event)[] events =
        [
            .. orders.Select(order => (Streams.Sweep(key), order)),
            (Streams.Progress(key), new SweepStarted { Run = orders.Length }),
            (Streams.Tournament(key, 0), sweep.Tournament(0).Generation(0).ToRecord(models: _ => null).ToEvent()),
            (Streams.Match(key, played.Block.Range), block),
            (Streams.Tournament(key, 0), new GenerationFinished { Results = results.ToData(), IsLast = true }),
            (Streams.Progress(key), new TournamentsCounted { Tournaments = { 0 }, Digests = { digest } }),
            (Streams.Progress(key), new SweepFinished { Digest = digest, MostLiveTournaments = 1 }),
        ];

        using var session = database.Connect(isPatient: true);
        var rows = new SweepRows(session, key);
        session.InTransaction("BEGIN", () =>
        {
            foreach (var (index, (stream, message)) in events.Index())
            {
                rows.Append(stream, 1 + events.Take(index).Count(earlier => earlier.Stream == stream), message);
            }
        });
    }
}
