namespace DistSim.Core.Sweeps;

/// <summary>A generation's games, by their numbers in the sweep.</summary>
/// <param name="Tournament">Counted from 0, in the grid's order.</param>
/// <param name="Generation">Counted from 0, over all the tournament's stages.</param>
/// <param name="FirstGame">The number of the first.</param>
/// <param name="Order">Who plays each.</param>
internal sealed record Schedule(int Tournament, int Generation, long FirstGame, GameOrder Order)
{
    public GameRange Games => new(FirstGame, Order.Games);

    public Place PlaceOf(long game) => Order.PlaceOf(game - FirstGame);

    public long NumberOf(Place place) => FirstGame + Order.NumberOf(place);

    /// <summary>The most games that a block can hold which begins with this one.</summary>
    public GameRange RoomFrom(long game) => new(game, FirstGame + Order.EndOfSample(PlaceOf(game)) - game);

    /// <summary>Whether a block can hold just these games: whole repetitions, within its room.</summary>
    public bool CanHold(GameRange games) =>
        games.Count > 0 && games.First >= FirstGame && games.End <= Games.End
        && games.End <= RoomFrom(games.First).End && BeginsRepetition(games.First) && BeginsRepetition(games.End);

    /// <param name="games">Games that a block <see cref="CanHold"/>.</param>
    public Block Block(GameRange games)
    {
        var start = PlaceOf(games.First);
        var band = Order.BandOf(start.Repetition);
        var isJudged = Order.Stop is not null;
        return new Block(Tournament, Generation, games.First, [.. Segments(games).Select(part => part.Segment)])
        {
            BandStart = band.First,
            OpensSample = start.Repetition == band.First && (isJudged || start.Pairing == 0),
            ClosesSample = games.End == RoomFrom(games.First).End,
            IsJudged = isJudged,
        };
    }

    /// <summary>Each pairing's part of some games that a block <see cref="CanHold"/>, with where it begins.</summary>
    public IEnumerable<(Place Start, Segment Segment)> Segments(GameRange games)
    {
        var place = PlaceOf(games.First);
        var band = Order.BandOf(place.Repetition);
        for (var left = games.Count; left > 0; place = new Place(place.Pairing + 1, band.First))
        {
            var pairing = Order.Pairings[place.Pairing];
            var repetitions = (int)Math.Min(band.End - place.Repetition, left / pairing.Rotations);
            yield return (place, new Segment(pairing, place.Repetition, repetitions));
            left -= (long)repetitions * pairing.Rotations;
        }
    }

    private bool BeginsRepetition(long game) => game == Games.End || NumberOf(PlaceOf(game)) == game;
}
