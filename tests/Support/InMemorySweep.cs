using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Play;
using DistSim.Core.Randomness;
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

/// <summary>Says how many games a block holds, given the most that it may.</summary>
internal delegate long Cut(Schedule schedule, GameRange room);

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
    public static List<PlayedGeneration> Play(
        TournamentPlan tournament, int lanes = BlockPlay.DefaultLanes, Cut? cut = null)
    {
        var learners = tournament.Learners.ToDictionary(spec => spec.Name, tournament.CreateLearner);
        var models = new Dictionary<string, Model?>();
        var played = new List<PlayedGeneration>();
        foreach (var generation in Enumerable.Range(0, tournament.Generations).Select(tournament.Generation))
        {
            var results = new GenerationResults(generation.Index);
            var blocks = Blocks(generation, results, lanes, models, cut).ToList();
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
        GenerationPlan generation,
        int lanes = BlockPlay.DefaultLanes,
        Dictionary<string, Model?>? models = null,
        Cut? cut = null) => Blocks(generation, new GenerationResults(generation.Index), lanes, models, cut);

    /// <summary>The results and the games of a generation whose players need no models.</summary>
    public static (Tally Tally, List<PlayedBlock> Blocks) Record(GenerationPlan generation)
    {
        var results = new GenerationResults(generation.Index);
        var blocks = Blocks(generation, results, BlockPlay.DefaultLanes, models: null, cut: null).ToList();
        return (results.Tally, blocks);
    }

    /// <summary>Ends each block at a random repetition.</summary>
    public static Cut RandomCuts(ulong seed)
    {
        var rng = new Rng(seed);
        return (schedule, room) =>
        {
            var last = room.First + rng.Below((int)Math.Min(room.Count, 1 << rng.Below(10)));
            var place = schedule.PlaceOf(last);
            return schedule.NumberOf(place) + schedule.Order.Pairings[place.Pairing].Rotations - room.First;
        };
    }

    /// <summary>By default each block is as large as a block can be.</summary>
    private static IEnumerable<PlayedBlock> Blocks(
        GenerationPlan generation, GenerationResults results, int lanes, Dictionary<string, Model?>? models, Cut? cut)
    {
        var schedule = generation.Schedule;
        var ledger = new TournamentLedger(schedule, results);
        while (ledger.TakeDue(room => cut?.Invoke(schedule, room) ?? room.Count) is { } due)
        {
            var block = schedule.Block(due.Games);
            var played = new BlockPlay(generation, block, lanes, name => models?.GetValueOrDefault(name)).PlayToEnd();
            ledger.Count(new BlockSummary(block, played.Summarise(), Node: ""));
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
