using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Outside;

namespace DistSim.Cli.Playing;

/// <summary><c>distsim play</c>. It plays without actors, and writes nothing until the game is over.</summary>
internal static class PlayCommand
{
    private static readonly Argument<string[]> Opponents = new("OPPONENT")
    {
        Description = "Who fills the other seats, as under 'players' in a sweep file. By default a random player.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<bool> Bot = new("--bot")
    {
        Description = "The words are a bot's program and arguments, after -- if any begins with a dash.",
    };

    private static readonly Option<string> From = new("--from")
    {
        Description = "Take the game, and the players that are named, with their models, from this sweep file.",
        HelpName = "FILE",
    };

    private static readonly Option<int?> Seat =
        NumberOption.Whole<int>("--seat", "Your seat, from 0. By default 0.", 0, int.MaxValue);

    private static readonly Option<string> Name = new("--name")
    {
        Description = "Your name in the journal.",
        DefaultValueFactory = _ => "human",
    };

    private static readonly Option<long?> Seed =
        NumberOption.Whole<long>("--seed", "Decides all luck. By default a new one.", long.MinValue, long.MaxValue);

    public static Command Create()
    {
        var command = new Command("play", "Play one game yourself, at the terminal, and store it.")
        {
            Opponents,
            GameOption.Game,
            Bot,
            From,
            JournalOption.Tournament,
            Seat,
            Name,
            Seed,
            JournalOption.Journal,
            PluginOption.Plugin,
        };
        command.SetAction((parsed, interrupted) => Task.FromResult(Run(parsed, interrupted)));
        return command;
    }

    private static int Run(ParseResult parsed, CancellationToken interrupted)
    {
        var database = JournalOption.Database(parsed);
        var sitting = new Sitting(ReadLineup(parsed, database, interrupted), PluginOption.Catalog(parsed))
        {
            Name = parsed.GetRequiredValue(Name),
            Seat = parsed.GetValue(Seat) ?? 0,
            Seed = parsed.GetValue(Seed) ?? Random.Shared.NextInt64(),
        };
        var sweep = Shell.UnlessInterrupted(sitting.Plan, interrupted);
        BotLauncher.Check(sweep);

        // Nobody should learn only after a game that the journal cannot take it.
        using var writing = database.OpenToWrite();
        FinishedSweep.Store(database, sweep, Play(sweep, sitting.Seat, interrupted));
        var options = JournalOption.Repeat(parsed) + string.Concat(
            (parsed.GetValue(PluginOption.Plugin) ?? []).Select(path => $" --plugin {Shell.Quote(path)}"));
        Console.WriteLine($"Stored. See all of it with: distsim replay {sweep.Outline.Id} --game 0{options}");
        return ExitCode.Done;
    }

    private static Lineup ReadLineup(ParseResult parsed, Database journal, CancellationToken interrupted)
    {
        var words = parsed.GetValue(Opponents) ?? [];
        var tournament = parsed.GetValue(JournalOption.Tournament);
        var lineup = (parsed.GetValue(From), parsed.GetValue(Bot)) switch
        {
            (null, _) when tournament is not null =>
                throw new InputException("--tournament chooses a point of a sweep file's grid, so it needs --from."),
            (null, false) => Lineup.OfEntries(words, PluginOption.Paths(parsed)),
            (null, true) => Lineup.OfBot(words, PluginOption.Paths(parsed)),
            (var file, false) => Shell.UnlessInterrupted(
                () => new SweepLineup(file, PluginOption.Catalog(parsed)).Of(words, tournament ?? 0, journal),
                interrupted),
            _ => throw new InputException("--bot and --from each choose the opponent, so give only one."),
        };
        return lineup with { Game = GameOption.Read(parsed) ?? lineup.Game };
    }

    private static PlayedBlock Play(SweepPlan sweep, int seat, CancellationToken interrupted)
    {
        var generation = sweep.Tournament(0).Generation(0);
        var person = new TerminalPerson(generation.Stage.Pairings[0].Players, seat, interrupted);
        using var pool = new BotPool(ThisProgram.Command) { Warn = Output.Warn };
        using var loans = pool.Open(sweep, sweep.Outline.Key);
        var play = new BlockPlay(
            generation, generation.Schedule.Block(generation.Games), lanes: 1, models: _ => null, loans.LendAsync)
        {
            Person = person,
        };
        try
        {
            person.Welcome(generation.Stage.GameSettings);
            var played = Shell.UnlessInterrupted(play.PlayToEnd, interrupted);
            person.Conclude(played.Games.Single().Record);
            return played;
        }
        catch (OperationCanceledException)
        {
            Console.Error.WriteLine("\nThe game was abandoned, and nothing was stored.");
            throw;
        }
    }
}
