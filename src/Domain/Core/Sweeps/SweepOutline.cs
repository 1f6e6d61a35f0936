namespace DistSim.Core.Sweeps;

/// <summary>A sweep's identity and size. Reports need only this, so they outlive the games that were played.</summary>
internal sealed record SweepOutline
{
    /// <summary>How much of the key an id shows.</summary>
    public const int IdDigits = 8;

    public required string Name { get; init; }

    /// <summary>Sixteen hexadecimal digits of the hash of what the sweep means.</summary>
    public required string Key { get; init; }

    public required IReadOnlyList<GridAxis> Axes { get; init; }

    /// <summary>The number of each tournament's first game, followed by the number of games in all.</summary>
    public required long[] FirstGames { get; init; }

    /// <summary>Whether a release that stored no plans began it, and so had other rules for reading its file.</summary>
    public bool IsFormatOne { get; init; }

    /// <summary>The most pairings in any stage, which a tournament's memory follows.</summary>
    public required int MostPairings { get; init; }

    /// <summary>Whether any pairing may stop early. The numbers of games are then the most.</summary>
    public bool StopsEarly { get; init; }

    /// <summary>Whether any stage stores its players' notes.</summary>
    public bool KeepsNotes { get; init; }

    /// <summary>Whether any player is an outside program.</summary>
    public bool HasBots { get; init; }

    /// <summary>Whether it loads plug-ins. Format 1 did not say.</summary>
    public bool HasPlugins { get; init; }

    /// <summary>Of the engine, and of each game, strategy and learner that the sweep uses.</summary>
    public required IReadOnlyDictionary<string, int> Revisions { get; init; }

    public string Id => $"{Name}-{Key[..IdDigits]}";

    public int Tournaments => FirstGames.Length - 1;

    public long Games => FirstGames[^1];

    public GameRange GamesOf(int tournament) =>
        new(FirstGames[tournament], FirstGames[tournament + 1] - FirstGames[tournament]);

    public int TournamentOf(long game) =>
        Array.BinarySearch(FirstGames, game) is var found && found >= 0 ? found : ~found - 1;

    public IEnumerable<GridValue> Point(int tournament) => GridAxis.Point(Axes, tournament);

    /// <summary>A tournament's point of the grid in words.</summary>
    public string Describe(int tournament) =>
        string.Join(", ", Point(tournament).Select(value => $"{value.Path} = {value.Text}"));

    /// <summary>Up to so many tournaments, spread evenly from the first to the last.</summary>
    public List<int> Sample(int most)
    {
        var count = Math.Min(most, Tournaments);
        return [.. Enumerable.Range(0, count).Select(index => index * (Tournaments - 1) / Math.Max(1, count - 1))];
    }
}
