using DistSim.Core.Learning;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Reporting;

/// <summary>One version of a learner's model, with the text of its file. Its generation counts from 0.</summary>
internal sealed record PublishedModel(
    int Tournament, string Learner, int Version, int Generation, string Kind, string Text, IEnumerable<Metric> Metrics)
{
    /// <summary>Every version in a sweep, by tournament and learner.</summary>
    public static IEnumerable<PublishedModel> All(SweepStore sweeps, string key) =>
        from stored in sweeps.Models(key)
        select new PublishedModel(
            stored.Tournament,
            stored.Learner,
            stored.Version,
            stored.Generation,
            stored.Kind,
            stored.Model,
            stored.Metrics.Select(TallyCodec.ToMetric));
}
