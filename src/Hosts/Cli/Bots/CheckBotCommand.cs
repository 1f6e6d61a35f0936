using System.CommandLine;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Outside;

namespace DistSim.Cli.Bots;

/// <summary><c>distsim check-bot</c>.</summary>
internal static class CheckBotCommand
{
    private static readonly Argument<string[]> Words = new("COMMAND")
    {
        Description = "The bot's program and arguments, after -- if any begins with a dash; or a sweep file with bots.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string> Timeout = new("--timeout") { Description = "As in a sweep file." };

    private static readonly Option<int?> Repetitions =
        NumberOption.Whole<int>("--repetitions", "Games against each opponent, in each seat. By default 4.", 1, 10_000);

    public static Command Create()
    {
        var command = new Command("check-bot", "Play a few games with an outside bot, and explain what went wrong.")
        {
            Words,
            GameOption.Game,
            Timeout,
            Repetitions,
            PluginOption.Plugin,
            Output.JsonOption,
        };
        command.SetAction((parsed, interrupted) => Task.FromResult(Check(parsed, interrupted)));
        return command;
    }

    private static int Check(ParseResult parsed, CancellationToken interrupted)
    {
        var repetitions = parsed.GetValue(Repetitions) ?? 4;
        var plan = parsed.GetRequiredValue(Words) is [var file] && FileName.Extension(file) is ".yaml" or ".yml"
            ? SweepFile.Read(file, seed: null, PluginOption.Catalog(parsed), interrupted)
            : PlanFor(parsed, interrupted);
        var bots = plan.Tournament(0).Players.Values.Where(player => player.Bot is not null).ToList();
        if (bots.Count == 0)
        {
            throw new InputException($"{plan.Source.File.Path} has no player with a 'command'.");
        }

        var verdicts = bots.ConvertAll(bot => new BotVerdict(bot.Name, Try(bot), Try(bot)));
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(new JsonObject { ["bots"] = new JsonArray([.. verdicts.Select(verdict => verdict.ToJson())]) });
        }
        else
        {
            verdicts.ForEach(verdict => verdict.Print());
        }

        return verdicts.TrueForAll(verdict => verdict.IsSound) ? ExitCode.Done : ExitCode.Failed;

        BotTrial Try(PlayerSpec bot)
        {
            interrupted.ThrowIfCancellationRequested();
            using var pool = new BotPool(ThisProgram.Command) { Warn = Output.Warn };
            return BotTrial.Play(plan, bot.Name, repetitions, pool);
        }
    }

    /// <summary>Writes the sweep that sets the command against the game's random player.</summary>
    private static SweepPlan PlanFor(ParseResult parsed, CancellationToken interrupted)
    {
        var catalog = PluginOption.Extended(parsed);
        var game = GameOption.Read(parsed) ?? GameOption.Default;
        var kind = ((game as MappingNode)?.Require("kind", "the game") ?? game)
            .AsOneOf("game", catalog.Games, known => known.Name);
        var bot = new JsonObject { ["name"] = "the bot", ["command"] = new JsonArray([.. parsed.GetValue(Words)!]) };
        if (parsed.GetValue(Timeout) is { } timeout)
        {
            bot["timeout"] = timeout;
        }

        var sweep = new JsonObject
        {
            ["game"] = game.ToJson(),
            ["players"] = new JsonArray(bot, RandomPlayer.Of(kind)),
            ["format"] = "gauntlet",
        };
        try
        {
            return SweepFile.Read(new TextFile("check-bot", JsonText.Compact(sweep)), seed: null, catalog, interrupted);
        }
        catch (InputException error) when (error.Position?.Source == "check-bot")
        {
            throw new InputException(error.Cause);
        }
    }
}
