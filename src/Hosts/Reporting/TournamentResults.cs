using DistSim.Core.Learning;
using DistSim.Core.Results;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;

namespace DistSim.Reporting;

/// <summary>What a tournament has stored so far. Standings and pairs are those of its last generation.</summary>
internal sealed class TournamentResults(int index)
{
    public const string MeanScore = "mean_score";

    private readonly List<Metric> _metrics = [];
    private readonly List<string> _stages = [];
    private readonly List<IReadOnlyDictionary<Pairing, PairingTally>> _pairings = [];

    public int Index => index;

    public bool IsFinished { get; private set; }

    public int GenerationsFinished { get; private set; }

    public Tally Last { get; private set; } = new();

    /// <summary>The generation that <see cref="Last"/> is of, counted from 0.</summary>
    public int LastGeneration { get; private set; }

    /// <summary>
    /// The games that <see cref="Last"/> counts or skipped, up to the first gap, numbered from the tournament's first.
    /// </summary>
    public GameRange LastGames { get; private set; }

    /// <summary>The blocks past that gap, which it counts too, by their numbers in the sweep.</summary>
    public IReadOnlyList<GameRange> Ahead { get; private set; } = [];

    /// <summary>How many of the tournament's games come before the first gap.</summary>
    public long SettledGames => LastGames.End;

    public IReadOnlyList<Metric> Metrics => _metrics;

    /// <summary>Over all generations.</summary>
    public Totals Totals { get; } = new();

    /// <summary>Null in a sweep that lists no stages, and for a generation that has not finished.</summary>
    public string? StageOf(int generation) => _stages.ElementAtOrDefault(generation) is [_, ..] name ? name : null;

    /// <summary>Empty unless the generation's pairings may stop early.</summary>
    public IReadOnlyDictionary<Pairing, PairingTally> PairingsOf(int generation) => _pairings[generation];

    public void Add(GenerationFinished finished)
    {
        _stages.Add(finished.Stage);
        AddPart(finished.Results.ToResults(), ahead: []);
        IsFinished = finished.IsLast;
        GenerationsFinished++;

        // Each generation's means are metrics too, so that a learning curve is an ordinary result.
        var isOnlyGeneration = IsFinished && GenerationsFinished == 1;
        var means = Last.Standings
            .Where(_ => !isOnlyGeneration)
            .Select(standing => new Metric(MeanScore, standing.Mean).Labelled("player", standing.Player));
        foreach (var metric in finished.Metrics.Select(TallyCodec.ToMetric).Concat(means))
        {
            var labelled = metric.Labelled("generation", GenerationsFinished);
            _metrics.Add(finished.Stage == "" ? labelled : labelled.Labelled("stage", finished.Stage));
        }
    }

    /// <summary>Adds a generation, or as much of one as has been played.</summary>
    public void AddPart(GenerationResults results, IReadOnlyList<GameRange> ahead)
    {
        Last = results.Tally;
        _pairings.Add(Last.Pairings);
        LastGeneration = results.Generation;
        LastGames = new GameRange(SettledGames, results.SettledGames - ahead.Sum(block => block.Count));
        Ahead = ahead;
        Totals.Add(results);
    }
}
