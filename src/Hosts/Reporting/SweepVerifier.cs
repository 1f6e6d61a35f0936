using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Reporting;

/// <summary>
/// Checks a stored sweep from the moves up. Every game is played again under the rules and its seed; every block must
/// be where the plan puts it and add up to its summary; and the summaries must add up to the results and the digest.
/// </summary>
internal sealed class SweepVerifier(SweepStore sweeps, SweepPlan plan)
{
    private const int MostProblems = 20;

    private readonly List<string> _problems = [];

    public long Games { get; private set; }

    public Digest Digest { get; private set; }

    /// <summary>The first few.</summary>
    public IReadOnlyList<string> Problems => _problems;

    private string Key => plan.Outline.Key;

    public void Run(CancellationToken interrupted)
    {
        StreamRange[] notReplayed =
            [StreamRange.Only(Streams.Sweep(Key)), StreamRange.Only(Streams.Progress(Key)), Streams.Learners(Key)];
        var damaged = notReplayed.SelectMany(streams => sweeps.Events.Damage(streams));
        _problems.AddRange(damaged.Concat(sweeps.Snapshots.Damage(Key)).Take(MostProblems).Select(row => row.Message));
        var finished = _problems.Count == 0 ? new SweepOrders(sweeps).Status(Key).Finished : null;
        for (var tournament = 0; tournament < plan.Outline.Tournaments && _problems.Count < MostProblems; tournament++)
        {
            try
            {
                CheckTournament(tournament, mustBeFinished: finished is not null, interrupted);
            }
            catch (DamagedJournalException damage)
            {
                Report(damage.Message);
            }
        }

        if (_problems.Count == 0 && finished is not null && finished.Digest != Digest.ToString())
        {
            Report($"the games have the digest {Digest}, but the sweep recorded {finished.Digest}.");
        }
    }

    private void CheckTournament(int index, bool mustBeFinished, CancellationToken interrupted)
    {
        // The results are read before the blocks, so that a run in progress cannot make them seem to lack any.
        var stream = StreamRange.Only(Streams.Tournament(Key, index));
        var recorded = sweeps.Events.Read<GenerationFinished>(stream).Select(stored => stored.Event).ToList();
        var tournament = plan.Tournament(index);
        if (mustBeFinished && recorded.Count != tournament.Generations)
        {
            Report($"tournament {index} has results for {recorded.Count} of its {tournament.Generations} generations.");
        }

        for (var generation = 0; generation < Math.Min(recorded.Count + 1, tournament.Generations); generation++)
        {
            var problemsBefore = _problems.Count;
            var gamesBefore = Games;
            var ledger = CheckBlocks(tournament.Generation(generation), interrupted);
            if (generation < recorded.Count && _problems.Count == problemsBefore)
            {
                CompareResults(ledger, Games - gamesBefore, recorded[generation].Results);
            }
        }
    }

    private void CompareResults(TournamentLedger ledger, long storedGames, ResultsData recorded)
    {
        var place = $"generation {ledger.Plan.Index + 1} of tournament {ledger.Plan.Tournament.Index}";
        var due = ledger.Plan.Games.Count - recorded.SkippedGames;
        if (storedGames != due)
        {
            Report($"{place} has {storedGames} games in the journal, and should have {due}.");
        }
        else if (!ledger.IsComplete || !ledger.Counted.ToData().Equals(recorded))
        {
            Report($"the results of {place} are not what its games add up to.");
        }
    }

    /// <summary>The ledger judges the pairings again, and counts only the blocks that its verdicts call for.</summary>
    private TournamentLedger CheckBlocks(GenerationPlan generation, CancellationToken interrupted)
    {
        var ledger = new TournamentLedger(generation, new GenerationResults(generation.Index));
        var number = 0L;
        foreach (var batch in sweeps.Blocks(Key, generation.Games).Chunk(4 * Environment.ProcessorCount))
        {
            interrupted.ThrowIfCancellationRequested();
            var planned =
                Array.ConvertAll(batch, stored => FindPlanned(generation, stored.Event.FirstGame, ref number));
            var problems = new string?[batch.Length];
            Parallel.For(0, batch.Length, index => problems[index] = Check(batch[index], planned[index], generation));
            foreach (var (stored, problem) in batch.Zip(problems))
            {
                if (problem is not null)
                {
                    Report(problem);
                    continue;
                }

                ledger.TryFollow(stored.Event.FirstGame, stored.Event.ToSummary());
                Games += stored.Event.Tally.Games;
                Digest += Digest.Parse(stored.Event.Tally.Digest);
            }
        }

        return ledger;
    }

    /// <summary>
    /// Finds a block at or after <paramref name="number"/>, and moves past it so that none is found twice.
    /// </summary>
    private static Block? FindPlanned(GenerationPlan generation, long firstGame, ref long number)
    {
        while (number < generation.Blocks && generation.GamesOf(number).First < firstGame)
        {
            number++;
        }

        return number < generation.Blocks && generation.GamesOf(number).First == firstGame
            ? generation.Block(number++)
            : null;
    }

    private static string? Check(StoredEvent<BlockPlayed> stored, Block? planned, GenerationPlan generation)
    {
        PlayedBlock played;
        try
        {
            played = SweepStore.Unpack(stored);
        }
        catch (DamagedJournalException damage)
        {
            return damage.Message;
        }

        if (planned is null || !planned.Matches(played.Block))
        {
            return $"{stored.Header.Stream} holds a block that the sweep's plan does not have there.";
        }

        return FindWrongGame(played, generation) ?? (played.Summarise().ToData().Equals(stored.Event.Tally)
            ? null
            : $"the summary of {stored.Header.Stream} is not what its games add up to.");
    }

    private static string? FindWrongGame(PlayedBlock played, GenerationPlan generation)
    {
        var seeds = new Dictionary<IReadOnlyList<string>, TableSeeds>(ReferenceEqualityComparer.Instance);
        foreach (var game in played.Games)
        {
            if (!seeds.TryGetValue(game.Players, out var table))
            {
                seeds[game.Players] = table = generation.Seeds(game.Players);
            }

            try
            {
                generation.Stage.Game.Replay(
                    game.Record, new ReplayOptions(TellsStory: false, table.Chance(game.Repetition)));
            }
            catch (ReplayException wrong)
            {
                return $"game {game.Number} is wrong: {wrong.Message}.";
            }
        }

        return null;
    }

    private void Report(string problem)
    {
        if (_problems.Count < MostProblems)
        {
            _problems.Add(problem);
        }
    }
}
