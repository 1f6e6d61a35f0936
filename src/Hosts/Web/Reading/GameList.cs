using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Reporting;

namespace DistSim.Web.Reading;

/// <summary>A page of one generation's games, with a player or a pair in them.</summary>
internal sealed class GameList
{
    private const int PageSize = 50;

    public GameList(OpenSweep sweep, Query query)
    {
        Tournament = sweep.Report.Tournament(sweep.ChosenTournament(query) ?? 0);

        // Without the sweep's plug-in there is no plan, and the results still tell where their own games are.
        var plan = sweep.TryTournament(Tournament.Index);
        Players = sweep.Players(Tournament.Index);
        Player = query.OneOf("player", Players);
        Opponent = query.OneOf("opponent", Players);
        Generations = plan?.Generations ?? 1;
        Generation = (plan is null ? null : (int?)query.Number("generation", 1, Generations))
            ?? Tournament.LastGeneration + 1;
        From = query.Number("from", 0, sweep.Outline.Games);

        var counted = Tournament.LastGames;
        var range = plan?.Generation(Generation - 1).Games
            ?? counted with { First = sweep.Outline.FirstGames[Tournament.Index] + counted.First };
        var games = Find(sweep, range, Math.Clamp(From ?? 0, range.First, range.End)).Take(PageSize + 1).ToList();
        Games = [.. games.Take(PageSize)];
        Next = games.Count > PageSize ? games[^1].Number : null;
    }

    public TournamentResults Tournament { get; }

    public IReadOnlyList<string> Players { get; }

    public string? Player { get; }

    public string? Opponent { get; }

    /// <summary>Counted from 1. By default it is the one that the standings describe.</summary>
    public int Generation { get; }

    public int Generations { get; }

    public long? From { get; }

    public IReadOnlyList<PlayedGame> Games { get; }

    /// <summary>The first game of the next page, if there is one.</summary>
    public long? Next { get; }

    private IEnumerable<PlayedGame> Find(OpenSweep sweep, GameRange generation, long from)
    {
        var key = sweep.Outline.Key;
        var holder = from < generation.End ? sweep.Store.HeaderOfBlockWith(key, from) : null;
        var first = holder is null ? from : Streams.GamesOf(holder.Stream).First;
        return sweep.Store.BlocksWith(key, GameRange.Between(first, generation.End), each => AreChosen(each.Players))
            .SelectMany(block => block.Games)
            .Where(game => game.Number >= from && AreChosen(game.Players));
    }

    /// <summary>A player is its own opponent where it has two seats.</summary>
    private bool AreChosen(IReadOnlyList<string> seating) => Player is not null && Player == Opponent
        ? seating.Count(Player.Equals) > 1
        : (Player is null || seating.Contains(Player)) && (Opponent is null || seating.Contains(Opponent));
}
