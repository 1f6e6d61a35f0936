using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.People;
using DistSim.Core.Play;
using DistSim.Reporting;

namespace DistSim.Cli.Playing;

/// <summary>Tells a game on standard output as one seat sees it, and reads that seat's moves, one a line.</summary>
internal sealed class TerminalPerson(IReadOnlyList<string> players, int seat, CancellationToken interrupted) : IPerson
{
    private readonly IReadOnlyList<string> _names = Telling.NamesOf(players);

    public void Welcome(JsonElement game)
    {
        Say($"Game: {PlainWords.Of(JsonObject.Create(game))}");
        Say($"Seats: {string.Join(", ", players.Select((name, at) => $"{at} {name}{(at == seat ? " (you)" : "")}"))}");
        Say("Type a move's name, its first letters or its number. Ctrl-C leaves, and stores nothing.");
    }

    public void Hear(Happening happening) => Array.ForEach(happening.Describe(_names).Split('\n'), Say);

    public void Answer(IQuestion question)
    {
        var menu = new MoveMenu(question);
        Say("");
        foreach (var line in PlainWords.Lines(question.View ?? []).Concat(menu.Lines()))
        {
            Say($"| {line}");
        }

        while (menu.Choose(Prompt()) is { } refusal)
        {
            Say(refusal);
        }
    }

    public void Conclude(GameRecord game)
    {
        Say("");
        foreach (var forfeit in game.Forfeits)
        {
            Output.Paragraph($"{_names[forfeit.Seat]} forfeits ({forfeit.Kind.Name()}): {forfeit.Reason}");
        }

        Say($"Scores: {string.Join(", ", _names.Zip(game.Scores, (name, score) => $"{name} {score + 0.0}"))}");
    }

    private static void Say(string line) => Console.WriteLine(Output.Printable(line));

    private string Prompt()
    {
        interrupted.ThrowIfCancellationRequested();
        Console.Write("Your move: ");
        var entry = Console.ReadLine();

        // A terminal has shown what was typed, and a pipe has not.
        if (Console.IsInputRedirected || entry is null)
        {
            Say(entry ?? "");
        }

        // On Windows, Ctrl-C ends the input just before it is signalled.
        interrupted.WaitHandle.WaitOne(entry is null && OperatingSystem.IsWindows() ? 200 : 0);
        interrupted.ThrowIfCancellationRequested();
        return entry ?? throw new InputException("the input ended before the game did, so nothing was stored.");
    }
}
