using DistSim.Cli.Bots;
using DistSim.Cli.Terminal;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;
using DistSim.Core.Sweeps.Reading;

namespace DistSim.Cli.Playing;

/// <summary>Writes the sweep of one game in which a person takes a seat.</summary>
internal sealed class Sitting(Lineup lineup, Catalog catalog)
{
    /// <summary>Tells this sitting from any other, so that the same seed and players still make a new sweep.</summary>
    private readonly Guid _id = Guid.NewGuid();

    public required string Name { get; init; }

    public required int Seat { get; init; }

    public required long Seed { get; init; }

    private string File => Path.Combine(lineup.Folder, "play.yaml");

    /// <exception cref="InputException">The game, an opponent or the seat is wrong.</exception>
    public SweepPlan Plan()
    {
        try
        {
            // Only the game can tell how many seats there are to fill.
            var alone = new SweepReader(Source([], "self-play: true"), catalog).Read(tournament: 0);
            var opponents = lineup.Opponents is [] ? [Lineup.Text(RandomPlayer.Of(alone.Kind))] : lineup.Opponents;
            var seating = Lineup.List(Seating(opponents, alone.Plan.Stages[0].Game.Seats));
            return SweepPlan.Read(Source(opponents, $"pairings: [{seating.ToYaml()}]"), catalog);
        }
        catch (InputException error) when (error.Position?.Source == File)
        {
            throw new InputException(error.Cause);
        }
    }

    private List<string> Seating(IReadOnlyList<Node> opponents, int seats)
    {
        var names = opponents.Select(entry => Entry.NameOf(entry) ?? "").ToList();
        var problem = Seat >= seats ? $"this game has the seats 0 to {seats - 1}, and no seat {Seat}."
            : lineup.Opponents.Count >= seats ? $"{seats} seats are too few for you and {names.Count} others."
            : names.Contains(Name) ? $"an opponent is named {Spelling.Quote(Name)} too. Choose another --name."
            : null;
        var others = Enumerable.Range(0, seats - 1).Select(index => names[index % names.Count]).ToList();
        return problem is null ? [.. others[..Seat], Name, .. others[Seat..]] : throw new InputException(problem);
    }

    private SweepSource Source(IEnumerable<Node> opponents, string meeting)
    {
        string[] lines =
        [
            $"seed: {Seed}",
            .. lineup.Plugins is [] ? [] : (string[])[$"plugins: {Lineup.List(lineup.Plugins).ToYaml()}"],
            $"game: {lineup.Game.ToYaml()}",
            "players:",
            $"  - {{name: {Lineup.Text(Name).ToYaml()}, person: {_id}}}",
            .. opponents.Select(entry => $"  - {entry.ToYaml()}").Distinct(),
            meeting,
            "repetitions: 1",
        ];
        return SweepFile.Source(new TextFile(File, string.Join('\n', lines) + '\n')) with
        {
            Files = new FileSet(path =>
                lineup.Models.GetValueOrDefault(path) ?? UserFile.Read(Path.Combine(lineup.Folder, path))),
            HasPersonAtHand = true,
        };
    }
}
