using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Reporting;

namespace DistSim.Cli.Reading;

/// <summary><c>distsim models</c>.</summary>
internal static class ModelsCommand
{
    private static readonly Option<string> Learner = new("--learner") { Description = "Only this learner's models." };

    private static readonly Option<int?> Version = NumberOption.Whole<int>(
        "--model-version", "Only this version. To show or export one, the default is the newest.", 1, int.MaxValue);

    private static readonly Option<bool> Show = new("--show") { Description = "Print one model in full." };
    private static readonly Option<string> Export = new("--output") { Description = "Export one model to this file." };

    public static Command Create()
    {
        var command = new Command("models", "List, show or export the models that a sweep's learners published.")
        {
            JournalOption.Sweep,
            JournalOption.Journal,
            JournalOption.Tournament,
            Learner,
            Version,
            Show,
            Export,
            Output.JsonOption,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        var path = parsed.GetValue(Export);
        if (path is not null)
        {
            OutputFile.Check(path);
        }

        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        var tournament = JournalOption.ReadTournament(parsed, sweep);
        var (learner, version) = (parsed.GetValue(Learner), parsed.GetValue(Version));
        var models = PublishedModel.All(sweeps, sweep.Key)
            .Where(model => model.Tournament == (tournament ?? model.Tournament));
        if (learner is not null && !models.Any(model => model.Learner == learner))
        {
            throw new InputException(
                Spelling.Unknown("learner", learner, models.Select(model => model.Learner).Distinct()));
        }

        models = models.Where(
            model => model.Learner == (learner ?? model.Learner) && model.Version == (version ?? model.Version));
        if (path is not null)
        {
            var model = Newest(models, sweep.Id);
            File.WriteAllText(path, model.Text + '\n');
            Console.Error.WriteLine($"Wrote version {model.Version} of {model.Learner} to {path}.");
            List([model], parsed.GetValue(Output.JsonOption));
        }
        else if (parsed.GetValue(Show))
        {
            Output.Json(JsonSerializer.Deserialize<JsonElement>(Newest(models, sweep.Id).Text).WriteTo);
        }
        else
        {
            List(models, parsed.GetValue(Output.JsonOption));
        }
    }

    private static PublishedModel Newest(IEnumerable<PublishedModel> models, string sweep)
    {
        PublishedModel? newest = null;
        foreach (var model in models)
        {
            newest = newest is null || (newest.Tournament, newest.Learner) == (model.Tournament, model.Learner)
                ? model
                : throw new InputException(
                    $"{sweep} has several such models. Choose one with " +
                    $"{(newest.Tournament == model.Tournament ? Learner.Name : JournalOption.Tournament.Name)}.");
        }

        return newest ?? throw new InputException($"{sweep} has published no such model.");
    }

    private static void List(IEnumerable<PublishedModel> models, bool asJson)
    {
        if (asJson)
        {
            Output.Json(new JsonObject { ["models"] = new JsonArray([.. models.Select(ToJson)]) });
            return;
        }

        Output.Table(
            [">tournament", "learner", ">version", ">generation", "kind", ">bytes", "metrics"],
            models.Select(model => (string[])
            [
                $"{model.Tournament}",
                model.Learner,
                $"{model.Version}",
                $"{model.Generation + 1}",
                model.Kind,
                Figures.Count(model.Text.Length),
                string.Join(
                    ", ", model.Metrics.Take(3).Select(metric => $"{metric.Name} {Figures.Short(metric.Value)}")),
            ]));
    }

    private static JsonObject ToJson(PublishedModel model) => new()
    {
        ["tournament"] = model.Tournament,
        ["learner"] = model.Learner,
        ["version"] = model.Version,
        ["generation"] = model.Generation + 1,
        ["kind"] = model.Kind,
        ["bytes"] = model.Text.Length,
    };
}
