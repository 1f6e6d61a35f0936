namespace DistSim.Core.Statistics;

/// <summary>A share of hits among cases that hang together in clusters, such as the games of one repetition.</summary>
internal sealed class ClusteredShare
{
    private readonly SortedDictionary<int, (long Hits, long Cases)> _clusters = [];

    public long Cases { get; private set; }

    public double Value => (double)_clusters.Values.Sum(cluster => cluster.Hits) / Cases;

    /// <summary>Half the width of Student's 95% interval, by the variance of a ratio. One cluster gives none.</summary>
    public double? Margin95
    {
        get
        {
            var share = Value;
            var residuals = Moments.Of([.. _clusters.Values.Select(cluster => cluster.Hits - (share * cluster.Cases))]);
            return residuals.Margin95 * residuals.Count / Cases;
        }
    }

    public void Add(int cluster, long hits, long cases)
    {
        if (cases > 0)
        {
            var earlier = _clusters.GetValueOrDefault(cluster);
            _clusters[cluster] = (earlier.Hits + hits, earlier.Cases + cases);
            Cases += cases;
        }
    }
}
