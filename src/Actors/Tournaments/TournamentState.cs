using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;

namespace DistSim.Actors.Tournaments;

/// <summary>What a tournament's events and snapshot add up to.</summary>
internal sealed class TournamentState
{
    private readonly List<GameRange> _recoveredCuts = [];

    /// <summary>Of the generation that is being played.</summary>
    public GenerationResults Results { get; private set; } = new(0);

    /// <summary>Of the generations that have finished.</summary>
    public Digest Digest { get; private set; }

    public bool IsFinished { get; private set; }

    public int GenerationsPlanned { get; private set; }

    /// <summary>The blocks of this generation that earlier incarnations cut, and maybe did not count.</summary>
    public IReadOnlyList<GameRange> RecoveredCuts => _recoveredCuts;

    /// <summary>Null unless bots have had auditions in this generation.</summary>
    public BotsJudged? Judged { get; private set; }

    public void Apply(BotsJudged judged) => Judged = judged;

    public void Apply(GenerationPlanned planned) => GenerationsPlanned = planned.Generation + 1;

    public void Apply(BlocksCut cut) => _recoveredCuts.AddRange(cut.ToRanges());

    public void Apply(PairingsJudged judged)
    {
        Results = judged.Results.ToResults();
        _recoveredCuts.Clear();
    }

    public void Apply(GenerationFinished finished)
    {
        Digest += Digest.Parse(finished.Results.Tally.Digest);
        Results = new GenerationResults(finished.Results.Generation + 1);
        IsFinished = finished.IsLast;
        Judged = null;
        _recoveredCuts.Clear();
    }

    public void Restore(TournamentProgress snapshot)
    {
        Results = snapshot.Results.ToResults();
        Digest = Digest.Parse(snapshot.EarlierDigest);
        Judged = snapshot.Judged;
        GenerationsPlanned = snapshot.GenerationsPlanned;
        _recoveredCuts.AddRange(snapshot.Uncounted?.ToRanges() ?? []);
    }

    public TournamentProgress ToSnapshot(IEnumerable<GameRange> uncounted) => new()
    {
        Results = Results.ToData(),
        EarlierDigest = Digest.ToString(),
        GenerationsPlanned = GenerationsPlanned,
        Judged = Judged,
        Uncounted = uncounted.ToList().ToEvent(),
    };
}
