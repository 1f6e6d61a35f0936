using System.Globalization;
using DistSim.Core.Input;
using DistSim.Core.People;

namespace DistSim.Cli.Playing;

/// <summary>Lists a decision's moves, and works out which one a person means.</summary>
internal sealed class MoveMenu(IQuestion question)
{
    private const int Width = 76;
    private const int MostQuoted = 8;

    private readonly IReadOnlyList<string> _moves = question.Moves;

    /// <summary>Where a move is itself named by a number, numbering them would only confuse.</summary>
    private bool IsNumbered => !_moves.Any(move => NumberIn(move) is not null);

    /// <summary>The moves, in as many columns as fit.</summary>
    public IEnumerable<string> Lines()
    {
        var items = _moves.Select((move, index) => IsNumbered ? $"{index + 1}) {move}" : move).ToList();
        var column = items.Max(item => item.Length) + 3;
        return items.Chunk(Math.Max(1, Width / column))
            .Select(row => string.Concat(row.Select(item => item.PadRight(column))).TrimEnd());
    }

    /// <summary>Makes the move that an entry means and returns null, or else says what is wrong with it.</summary>
    public string? Choose(string entry)
    {
        var words = entry.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        var typed = Accents.Compose(string.Join(' ', words));
        if (question.TryAnswer(typed, out var objection))
        {
            return null;
        }

        var quoted = Spelling.Quote(typed);
        return Meanings(typed) switch
        {
            [var only] when question.TryAnswer(only, out objection) => null,
            _ when objection is not null => $"You cannot play {quoted} now: {objection}.",
            [_, _, ..] several => $"{quoted} could be {Some(several)}. Type more of it.",
            _ => $"{(typed is "" or "?" ? "" : $"{quoted} is no move here. ")}Type {Some(_moves)}" +
                (IsNumbered ? $", or a number from 1 to {_moves.Count}." : "."),
        };
    }

    private static int? NumberIn(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string Some(IReadOnlyList<string> moves) =>
        string.Join(" or ", moves.Take(MostQuoted).Select(Spelling.Quote)) + (moves.Count > MostQuoted ? " or …" : "");

    private List<string> Meanings(string typed)
    {
        if (NumberIn(typed) is { } number)
        {
            return IsNumbered && number >= 1 && number <= _moves.Count ? [_moves[number - 1]] : [];
        }

        var begun = _moves.Where(move => typed != "" && move.StartsWith(typed, StringComparison.OrdinalIgnoreCase));
        return begun.Where(move => move.Length == typed.Length).ToList() is [_, ..] whole ? whole : [.. begun];
    }
}
