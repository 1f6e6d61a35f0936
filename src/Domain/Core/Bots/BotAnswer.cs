using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using DistSim.Core.Input;
using DistSim.Core.Play;

namespace DistSim.Core.Bots;

/// <summary>Reads the line with which a bot answers a batch.</summary>
internal static class BotAnswer
{
    private const int MostBytesQuoted = 400;
    private const int MostLettersOfAnError = 2000;

    /// <summary>The answer's document, whose <c>moves</c> has one entry for each decision.</summary>
    /// <exception cref="BotException">The line is anything else.</exception>
    public static JsonDocument Read(ReadOnlyMemory<byte> line, int decisions)
    {
        var mark = Encoding.UTF8.Preamble;
        var answer = TryParse(line.Span.StartsWith(mark) ? line[mark.Length..] : line)
            ?? throw Unreadable(line, "is not JSON. Only answers go to standard output, so log to standard error");
        var problem = answer.RootElement switch
        {
            { ValueKind: JsonValueKind.Object } root
                when root.TryGetProperty("moves"u8, out var moves) && moves.ValueKind == JsonValueKind.Array =>
                moves.GetArrayLength() == decisions
                    ? null
                    : $"has {moves.GetArrayLength()} moves, and the requests with 'legal' number {decisions}",
            _ => "is no object with a list of 'moves'",
        };
        if (problem is null)
        {
            return answer;
        }

        answer.Dispose();
        throw Unreadable(line, problem);
    }

    /// <summary>The end of the error that an answer gives for one of its moves, if it gives one.</summary>
    public static string? ErrorFor(JsonDocument answer, int move)
    {
        if (!answer.RootElement.TryGetProperty("errors"u8, out var errors)
            || errors.ValueKind != JsonValueKind.Object
            || !errors.TryGetProperty($"{move}", out var error))
        {
            return null;
        }

        try
        {
            var text = (error.ValueKind == JsonValueKind.String ? error.GetString()! : error.GetRawText()).TrimEnd();
            return text.Length <= MostLettersOfAnError ? text : $"…{text[^MostLettersOfAnError..]}";
        }
        catch (InvalidOperationException)
        {
            return "(its error is not text)";
        }
    }

    private static JsonDocument? TryParse(ReadOnlyMemory<byte> line)
    {
        try
        {
            return Utf8.IsValid(line.Span) ? JsonDocument.Parse(line) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static BotException Unreadable(ReadOnlyMemory<byte> line, string problem)
    {
        var start = Encoding.UTF8.GetString(line.Span[..Math.Min(line.Length, MostBytesQuoted)]);
        return new BotException(ForfeitKind.Illegal, $"its answer {Spelling.Quote(start.TrimEnd())} {problem}");
    }
}
