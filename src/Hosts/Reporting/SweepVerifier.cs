using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Reporting;

/// <summary>
/// Checks a stored sweep from the moves up. Every game is played again under the rules and its seed; every block must
/// hold the games that the stored plan numbers so, and add up to its summary; and the summaries must add up to the
/// results and the digest.
/// </summary>
internal sealed class SweepVerifier(SweepStore sweeps, StoredPlans plans)
{
    private const int MostProblems = 20;

    private readonly List<string> _problems = [];

    public long Games { get; private set; }

    public Digest Digest { get; private set; }

    /// <summary>The first few.</summary>
    public IReadOnlyList<string> Problems => _problems;

    /// <summary>Each game whose stored revision this release does not have, so that later rules judged it.</summary>
    public SortedSet<string> Warnings { get; } = new(StringComparer.Ordinal);

    private string Key => plans.Outline.Key;

    public void Run(CancellationToken interrupted)
    {
        StreamRange[] notReplayed =
            [StreamRange.Only(Streams.Sweep(Key)), StreamRange.Only(Streams.Progress(Key)), Streams.Learners(Key)];
        var damaged = notReplayed.SelectMany(streams => sweeps.Events.Damage(streams));
        _problems.AddRange(damaged.Concat(sweeps.Snapshots.Damage(Key)).Take(MostProblems).Select(row => row.Message));
        var finished = _problems.Count == 0 ? new SweepOrders(sweeps).Status(Key).Finished : null;
        for (var tournament = 0; tournament < plans.Outline.Tournaments && _problems.Count < MostProblems; tournament++)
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
        var isFinished = recorded is [.., { IsLast: true }];
        if (mustBeFinished && !isFinished)
        {
            Report($"tournament {index} has results for only {Figures.Count(recorded.Count, "generation")}.");
        }

        var firstGame = plans.Outline.FirstGames[index];
        for (var generation = 0; generation < recorded.Count + (isFinished ? 0 : 1); generation++)
        {
            var results = recorded.ElementAtOrDefault(generation)?.Results;
            if ((results is null ? plans.Find(index, generation) : plans.Of(index, generation)) is { } plan)
            {
                CheckGeneration(plan, firstGame, results, interrupted);
                firstGame = plan.Schedule.Games.End;
            }
        }
    }

    private void CheckGeneration(PlanRecord plan, long firstGame, ResultsData? recorded, CancellationToken interrupted)
    {
        var place = $"generation {plan.Schedule.Generation + 1} of tournament {plan.Schedule.Tournament}";
        if (plan.Schedule.FirstGame != firstGame)
        {
            Report($"the plan of {place} begins with game {plan.Schedule.FirstGame}, and not with game {firstGame}.");
        }

        if (!plans.RuleBook.HasRevision(plan.Rules))
        {
            Warnings.Add($"this release lacks revision {plan.Rules.Revision} of the game {plan.Rules.Kind}");
        }

        var (problemsBefore, gamesBefore) = (_problems.Count, Games);
        var ledger = CheckBlocks(plan, interrupted);
        if (recorded is null || _problems.Count > problemsBefore)
        {
            return;
        }

        var due = plan.Schedule.Games.Count - recorded.SkippedGames;
        if (Games - gamesBefore != due)
        {
            Report($"{place} has {Games - gamesBefore} games in the journal, and should have {due}.");
        }
        else if (!ledger.IsComplete || !TallyCheck.Agrees(ledger.Counted.ToData(), recorded, plans.Outline.IsFormatOne))
        {
            Report($"the results of {place} are not what its games add up to.");
        }
    }

    /// <summary>The ledger judges the pairings again, and counts only the blocks that its verdicts call for.</summary>
    private TournamentLedger CheckBlocks(PlanRecord plan, CancellationToken interrupted)
    {
        var ledger = new TournamentLedger(plan.Schedule, new GenerationResults(plan.Schedule.Generation));
        var rules = plans.RuleBook.Find(plan.Rules);
        var end = plan.Schedule.FirstGame;
        foreach (var batch in sweeps.Blocks(Key, plan.Schedule.Games).Chunk(4 * Environment.ProcessorCount))
        {
            interrupted.ThrowIfCancellationRequested();
            var problems = new string?[batch.Length];
            Parallel.For(0, batch.Length, index => problems[index] = Check(batch[index], plan, rules));
            foreach (var (stored, problem) in batch.Zip(problems))
            {
                if (problem is not null || stored.Event.FirstGame < end)
                {
                    Report(problem ?? $"{stored.Header.Stream} holds games that an earlier block has too.");
                    continue;
                }

                ledger.TryFollow(stored.Event.ToSummary());
                end = stored.Event.FirstGame + stored.Event.Tally.Games;
                Games += stored.Event.Tally.Games;
                Digest += Digest.Parse(stored.Event.Tally.Digest);
            }
        }

        return ledger;
    }

    private string? Check(StoredEvent<BlockPlayed> stored, PlanRecord plan, Game rules)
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

        var games = played.Block.Range;
        if (stored.Header.Stream != Streams.Match(Key, games)
            || !plan.Schedule.CanHold(games)
            || !plan.Schedule.Block(games).Matches(played.Block))
        {
            return $"{stored.Header.Stream} holds a block that the sweep's plan does not have there.";
        }

        var addsUp = TallyCheck.Agrees(played.Summarise().ToData(), stored.Event.Tally, plans.Outline.IsFormatOne);
        return FindWrongGame(played, plan.Luck, rules)
            ?? (addsUp ? null : $"the summary of {stored.Header.Stream} is not what its games add up to.");
    }

    private static string? FindWrongGame(PlayedBlock played, Luck luck, Game rules)
    {
        var seeds = new Dictionary<IReadOnlyList<string>, TableSeeds>(ReferenceEqualityComparer.Instance);
        foreach (var game in played.Games)
        {
            if (!seeds.TryGetValue(game.Players, out var table))
            {
                seeds[game.Players] = table = luck.Seeds(game.Players);
            }

            try
            {
                rules.Replay(game.Record, new ReplayOptions(TellsStory: false, table.Chance(game.Repetition)));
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
