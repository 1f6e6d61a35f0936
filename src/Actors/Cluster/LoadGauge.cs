using System.Diagnostics;
using DistSim.Journal.Postgres;

namespace DistSim.Actors.Cluster;

/// <summary>Measures a node's load for its heartbeats, and never makes one wait.</summary>
internal sealed class LoadGauge(ClusterNode node)
{
    private static readonly TimeSpan RateWindow = TimeSpan.FromSeconds(5);

    /// <summary>Counting wakes every shard, which is too costly for each heartbeat.</summary>
    private static readonly TimeSpan CountInterval = TimeSpan.FromSeconds(4);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Queue<(TimeSpan Time, long Games)> _samples = new([(TimeSpan.Zero, 0L)]);
    private Task<int> _counting = Task.FromResult(0);
    private TimeSpan _nextCount;
    private int _shards;

    public NodeLoad Read(bool isMember)
    {
        _shards = _counting.IsCompletedSuccessfully ? _counting.Result : _shards;
        if (isMember && _counting.IsCompleted && _clock.Elapsed >= _nextCount)
        {
            _nextCount = _clock.Elapsed + CountInterval;
            _counting = node.CountShardsAsync();
        }

        var (now, games) = (_clock.Elapsed, node.Services.Metrics.Games);
        while (_samples.Count > 1 && now - _samples.Peek().Time > RateWindow)
        {
            _samples.Dequeue();
        }

        var rate = (games - _samples.Peek().Games) / (now - _samples.Peek().Time).TotalSeconds;
        _samples.Enqueue((now, games));
        return new NodeLoad(isMember, _shards, node.Services.Metrics.LiveTournaments, games, rate);
    }
}
