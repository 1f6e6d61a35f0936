using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Games;

namespace DistSim.Testing;

/// <summary>A generation's results, and what each learner published after it.</summary>
internal sealed record PlayedGeneration(Tally Tally, IReadOnlyDictionary<string, Publication> Publications)
{
    public double Mean(string player) => Tally.Players[player].Scores.Mean;

    public double Metric(string name) =>
        Publications.Values.SelectMany(published => published.Metrics).Single(metric => metric.Name == name).Value;
}

/// <summary>
/// Plays sweeps in a plain loop, with no actors and no journal. Tests hold the actors' answer to this one.
/// </summary>
internal static class InMemorySweep
{
    public static SweepPlan Plan(
        string yaml, Catalog? catalog = null, IReadOnlyDictionary<string, string>? files = null) =>
        SweepPlan.Read(
            new SweepSource(new TextFile("test.yaml", yaml), files is null ? FileSet.Empty : FileSet.Of(files)),
            catalog ?? BuiltIn.Catalog);

    /// <summary>The generations of a sweep's first tournament.</summary>
    public static List<PlayedGeneration> Play(
        string yaml, Catalog? catalog = null, int lanes = BlockPlay.DefaultLanes) =>
        Play(Plan(yaml, catalog).Tournament(0), lanes);

    public static Digest Digest(SweepPlan sweep) => Enumerable
        .Range(0, sweep.Outline.Tournaments)
        .SelectMany(index => Play(sweep.Tournament(index)))
        .Aggregate(default(Digest), (sum, generation) => sum + generation.Tally.Digest);

    /// <summary>Each generation's learners are loaded from their saved state, as they would be after a crash.</summary>
    public static List<PlayedGeneration> Play(TournamentPlan tournament, int lanes = BlockPlay.DefaultLanes)
    {
        var learners = tournament.Learners.ToDictionary(spec => spec.Name, tournament.CreateLearner);
        var models = new Dictionary<string, Model?>();
        var played = new List<PlayedGeneration>();
        foreach (var generation in Enumerable.Range(0, tournament.Generations).Select(tournament.Generation))
        {
            var results = new GenerationResults(generation.Index);
            var blocks = Blocks(new TournamentLedger(generation, results), lanes, models).ToList();
            var publications = new Dictionary<string, Publication>();
            foreach (var spec in generation.Stage.Learners)
            {
                publications[spec.Name] = Training.Learn(learners[spec.Name], spec, generation, blocks);
                learners[spec.Name] = Reload(learners[spec.Name], tournament.CreateLearner(spec));
                if (publications[spec.Name].Model is { } model)
                {
                    models[spec.Name] = Model.Parse(new TextFile(spec.Name, model.ToText()));
                }
            }

            played.Add(new PlayedGeneration(results.Tally, publications));
        }

        return played;
    }

    public static IEnumerable<PlayedBlock> Blocks(
        GenerationPlan generation, int lanes = BlockPlay.DefaultLanes, Dictionary<string, Model?>? models = null) =>
        Blocks(new TournamentLedger(generation, new GenerationResults(generation.Index)), lanes, models);

    /// <summary>The results and the games of a generation whose players need no models.</summary>
    public static (Tally Tally, List<PlayedBlock> Blocks) Record(GenerationPlan generation)
    {
        var results = new GenerationResults(generation.Index);
        var blocks = Blocks(new TournamentLedger(generation, results), BlockPlay.DefaultLanes, null).ToList();
        return (results.Tally, blocks);
    }

    private static IEnumerable<PlayedBlock> Blocks(
        TournamentLedger ledger, int lanes, Dictionary<string, Model?>? models)
    {
        var generation = ledger.Plan;
        while (ledger.TryTakeDue(window: 1, out var block))
        {
            var play =
                new BlockPlay(generation, generation.Block(block), lanes, name => models?.GetValueOrDefault(name));
            var played = play.PlayToEnd();
            ledger.Count(block, new BlockSummary(played.Summarise(), played.Block.ClosesBand, Node: ""));
            ledger.TryLook();
            yield return played;
        }
    }

    private static Learner Reload(Learner learner, Learner blank)
    {
        using var state = new MemoryStream();
        learner.Save(new BinaryWriter(state));
        state.Position = 0;
        blank.Load(new BinaryReader(state));
        return blank;
    }
}
