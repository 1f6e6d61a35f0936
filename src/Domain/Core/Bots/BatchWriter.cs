using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Core.Games;

namespace DistSim.Core.Bots;

/// <summary>Writes one line for a seat's bot. It is ASCII, so the bot's locale does not matter.</summary>
internal sealed class BatchWriter : IDisposable
{
    private readonly ArrayBufferWriter<byte> _line;
    private readonly Utf8JsonWriter _json;
    private readonly BotRequest _bot;
    private readonly int _seat;

    /// <param name="bot">The bot.</param>
    /// <param name="seat">Where it sits.</param>
    /// <param name="line">Is emptied, and takes the line.</param>
    public BatchWriter(BotRequest bot, int seat, ArrayBufferWriter<byte> line)
    {
        _bot = bot;
        _seat = seat;
        _line = line;
        _line.ResetWrittenCount();
        _json = new Utf8JsonWriter(line, new JsonWriterOptions { SkipValidation = true });
        _json.WriteStartObject();
        _json.WriteStartArray("requests"u8);
    }

    public ReadOnlyMemory<byte> EndLine()
    {
        _json.WriteEndArray();
        _json.WriteEndObject();
        _json.Flush();
        _line.Write("\n"u8);
        return _line.WrittenMemory;
    }

    /// <param name="game">The game's number.</param>
    /// <param name="seed">Given in a game's first request only.</param>
    /// <param name="seen">What the seat has observed since its last request.</param>
    public void BeginRequest(long game, int? seed, List<Happening> seen)
    {
        _json.WriteStartObject();
        _json.WriteNumber("game"u8, game);
        if (seed is not null)
        {
            WriteStart(seed.Value);
        }

        _json.WriteStartArray("seen"u8);
        foreach (var happening in seen)
        {
            happening.WriteTo(_json);
        }

        _json.WriteEndArray();
    }

    public void EndWithDecision<TMove>(JsonObject? view, IReadOnlyList<NamedMove<TMove>> legal)
    {
        if (view is not null)
        {
            _json.WritePropertyName("view"u8);
            view.WriteTo(_json);
        }

        _json.WriteStartArray("legal"u8);
        for (var index = 0; index < legal.Count; index++)
        {
            _json.WriteStringValue(legal[index].Name);
        }

        _json.WriteEndArray();
        _json.WriteEndObject();
    }

    public void EndWithScores(double[] scores)
    {
        _json.WriteStartObject("end"u8);
        _json.WriteStartArray("scores"u8);
        foreach (var score in scores)
        {
            _json.WriteNumberValue(score + 0.0);
        }

        _json.WriteEndArray();
        _json.WriteEndObject();
        _json.WriteEndObject();
    }

    public void Dispose() => _json.Dispose();

    private void WriteStart(int seed)
    {
        _json.WriteStartObject("start"u8);
        foreach (var setting in _bot.Game.EnumerateObject())
        {
            if (setting.Name is not ("seat" or "seed" or "parameters"))
            {
                setting.WriteTo(_json);
            }
        }

        _json.WriteNumber("seat"u8, _seat);
        _json.WriteNumber("seed"u8, seed);
        if (_bot.Bot.Parameters is { } parameters)
        {
            _json.WritePropertyName("parameters"u8);
            parameters.WriteTo(_json);
        }

        _json.WriteEndObject();
    }
}
