using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Parameters;
using DistSim.Core.Reuse;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>Builds the JSON schema of sweep files from the declarations that the reader itself uses.</summary>
internal static class SweepSchema
{
    public static JsonObject For(Catalog catalog)
    {
        var schema = Settings("game", "players");
        var stage = Settings("name");
        Describe(stage, "name", "The stage's name.", Name());
        Describe(stage, "game", "Game settings that differ in this stage.", new() { ["type"] = "object" });
        Describe(stage, "players", "The players in this stage. By default, all.", ListOf(Name()));
        Describe(stage, "learners", "The learners that learn in this stage. By default, all.", ListOf(Name()));

        var kinds = Words(catalog.Games.Select(game => game.Name));
        Describe(schema, "name", "The sweep's name. By default, the file's.", Name());
        Describe(schema, "seed", "Decides every random stream.", new() { ["type"] = "integer", ["default"] = 0 });
        Describe(schema, "game", "The game and its settings.", AnyOf(Text(), Having("kind", Text())));
        Describe(schema, "players", "Who takes part.", new() { ["type"] = "array", ["minItems"] = 1 });
        Describe(schema, "learners", "What learns from the games.", new() { ["type"] = "array" });
        Describe(schema, "plugins", "Assemblies that add games, strategies and learners.", ListOf(Text()));
        Describe(schema, "plugin-timeout", "The time that a plug-in has for one move.", AnyOf(Text(), Number()));
        Describe(schema, "stages", "Parts that are played one after another.", ListOf(stage));
        Describe(schema, "grid", "Settings to vary, by path. Each combination is a tournament.", Grid());
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", "DistSim sweep");
        schema["$defs"] = new JsonObject { ["bot"] = Bot() };

        // A plug-in brings names that this schema cannot know.
        schema["if"] = new JsonObject { ["required"] = new JsonArray("plugins") };
        schema["else"] = Having("game", AnyOf(kinds, Having("kind", kinds.DeepClone())));
        schema["else"]!["allOf"] = new JsonArray([.. catalog.Games.Select(RulesFor)]);
        return schema;
    }

    private static JsonObject Settings(params string[] required)
    {
        var schema = Parameter.ObjectSchema(StageSettings.All);
        schema["required"] = Entry.ToJson(required);
        var seat = AnyOf(Name(), ListOf(Name()));
        Describe(schema, "pairings", "Tables of players by seat, in place of the format.", ListOf(ListOf(seat)));
        return schema;
    }

    private static JsonObject RulesFor(GameKind game)
    {
        var settings = Parameter.ObjectSchema(game.Parameters);
        Describe(settings, "kind", game.Summary, Word(game.Name));
        var players = game.Strategies.Select(strategy =>
        {
            var entry = EntryOf("strategy", strategy.Name, strategy.Summary, strategy.Parameters);
            if (strategy.ModelKind is not null)
            {
                Describe(entry, "model", "A learner's name, or a model file.", Name());
            }

            return entry;
        });
        players = players.Append(new JsonObject { ["$ref"] = "#/$defs/bot" });
        var learners = game.Learners.Select(learner =>
        {
            var entry = EntryOf("kind", learner.Name, learner.Summary, learner.Parameters);
            Describe(entry, "watches", "The players through whose seats it sees.", ListOf(Name()));
            return entry;
        });
        return new JsonObject
        {
            ["if"] = Having("game", AnyOf(Word(game.Name), Having("kind", Word(game.Name)))),
            ["then"] = new JsonObject
            {
                ["properties"] = new JsonObject
                {
                    ["game"] = AnyOf(Word(game.Name), settings),
                    ["players"] = ListOf(AnyOf([Words(game.Strategies.Select(kind => kind.Name)), .. players])),
                    ["learners"] = ListOf(AnyOf([Words(game.Learners.Select(kind => kind.Name)), .. learners])),
                },
            },
        };
    }

    private static JsonObject EntryOf(string key, string kind, string summary, IReadOnlyList<Parameter> parameters)
    {
        var entry = Parameter.ObjectSchema(parameters);
        entry["properties"]!["name"] = Name();
        Describe(entry, key, summary, Word(kind));
        entry["if"] = new JsonObject { ["required"] = new JsonArray(key) };
        entry["else"] = Having("name", Word(kind));
        return entry;
    }

    private static JsonObject Bot()
    {
        var bot = Parameter.ObjectSchema([]);
        bot["required"] = new JsonArray("name", "command");
        Describe(bot, "name", "The player's name.", Name());
        Describe(bot, "command", "A program that speaks JSON lines, and its arguments.", AnyOf(Text(), ListOf(Name())));
        Describe(bot, "timeout", "The time for one answer, such as 500ms or 2s.", AnyOf(Text(), Number()));
        Describe(bot, "startup", "Further time for a process's first answer.", AnyOf(Text(), Number()));
        Describe(bot, "shutdown", "The time that a process has to exit once its input ends.", AnyOf(Text(), Number()));
        Describe(bot, "concurrency", "The most decisions that it has under way at once on a node.", new JsonObject
        {
            ["type"] = "integer",
            ["minimum"] = 1,
        });
        Describe(bot, "outputs", "Arguments that name files which it writes, and are not hashed.", ListOf(Text()));
        Describe(bot, "reuse", "When its games may be taken from other sweeps.", new JsonObject
        {
            ["enum"] = Entry.ToJson(ReusePolicies.Names),
        });
        Describe(bot, "files", "Files and folders, besides its script, that decide how it plays.", ListOf(Text()));
        Describe(bot, "parameters", "Settings that the bot gets with each game.", new() { ["type"] = "object" });
        return bot;
    }

    private static JsonObject Grid()
    {
        var range = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject { ["from"] = Number(), ["to"] = Number(), ["step"] = Number() },
            ["required"] = new JsonArray("from", "to"),
            ["additionalProperties"] = false,
        };
        var list = new JsonObject { ["type"] = "array", ["minItems"] = 1 };
        return new JsonObject { ["type"] = "object", ["additionalProperties"] = AnyOf(list, range) };
    }

    private static void Describe(JsonObject owner, string key, string summary, JsonObject schema)
    {
        schema["description"] = summary;
        owner["properties"]![key] = schema;
    }

    private static JsonObject Having(string key, JsonNode schema) => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject { [key] = schema },
        ["required"] = new JsonArray(key),
    };

    private static JsonObject AnyOf(params JsonNode[] options) => new() { ["anyOf"] = new JsonArray(options) };

    private static JsonObject ListOf(JsonNode item) => new() { ["type"] = "array", ["items"] = item };

    private static JsonObject Word(string word) => new() { ["const"] = word };

    private static JsonObject Words(IEnumerable<string> words) =>
        Entry.ToJson(words) is { Count: > 0 } options ? new() { ["enum"] = options } : new() { ["not"] = true };

    private static JsonObject Text() => new() { ["type"] = "string" };

    private static JsonObject Number() => new() { ["type"] = "number" };

    private static JsonObject Name() => new() { ["type"] = new JsonArray("string", "number", "boolean") };
}
