namespace DistSim.Core.Sweeps;

/// <summary>
/// Cuts a generation into blocks. Repetitions are cut into bands, every pairing plays a band before the next begins,
/// and a band's pairings are cut into blocks of about equal cost. So a small tournament is one block, and a tally
/// waits on one band at most. Nothing here depends on lanes, threads or nodes.
/// </summary>
internal sealed class Schedule
{
    /// <summary>In the units of <see cref="Games.StrategyKind.Cost"/>: about an eighth of a second.</summary>
    private const double BlockCost = 12_000_000;

    private const int MaxBlockGames = 65_536;
    private const int MaxBlockSegments = 1024;

    /// <summary>Bands are multiples of this where cost allows, so that lanes come in whole machine words.</summary>
    private const int BandUnit = 64;

    private readonly IReadOnlyList<Pairing> _pairings;
    private readonly long _repetitions;
    private readonly int _bandWidth;
    private readonly long _gamesPerRepetition;
    private readonly List<Cut> _cuts = [];

    /// <param name="pairings">At least one.</param>
    /// <param name="repetitions">Of each pairing.</param>
    /// <param name="gameCost">The cost of one game of a pairing.</param>
    public Schedule(IReadOnlyList<Pairing> pairings, long repetitions, Func<Pairing, double> gameCost)
    {
        _pairings = pairings;
        _repetitions = repetitions;

        // A game's cost has a floor, which bounds the number of games in a block.
        var costs = pairings.Select(p => p.Rotations * Math.Max(gameCost(p), BlockCost / MaxBlockGames)).ToArray();
        var wholeBand = Math.Floor(BlockCost / costs.Sum() / BandUnit) * BandUnit;
        var width = wholeBand > 0 ? wholeBand : Math.Clamp(BlockCost / costs.Max(), 1, BandUnit);
        _bandWidth = (int)Math.Min(width, repetitions);

        var cost = 0.0;
        for (var index = 0; index < pairings.Count; index++)
        {
            cost += costs[index] * _bandWidth;
            if (index == 0 || cost > BlockCost || index - _cuts[^1].FirstPairing == MaxBlockSegments)
            {
                _cuts.Add(new Cut(index, _gamesPerRepetition));
                cost = costs[index] * _bandWidth;
            }

            _gamesPerRepetition += pairings[index].Rotations;
        }

        _cuts.Add(new Cut(pairings.Count, _gamesPerRepetition));
    }

    public long Games => _gamesPerRepetition * _repetitions;

    public long Blocks => (_repetitions + _bandWidth - 1) / _bandWidth * BlocksPerBand;

    private int BlocksPerBand => _cuts.Count - 1;

    /// <summary>A block's games, counted from the generation's first.</summary>
    public GameRange GamesOf(long block)
    {
        var (firstRepetition, width, cut) = Locate(block);
        var first = (firstRepetition * _gamesPerRepetition) + (_cuts[cut].GamesBefore * width);
        return new GameRange(first, (_cuts[cut + 1].GamesBefore - _cuts[cut].GamesBefore) * width);
    }

    public Block Block(long block, int tournament, int generation, long firstGameOfGeneration)
    {
        var (firstRepetition, width, cut) = Locate(block);
        var segments = _pairings
            .Take(_cuts[cut].FirstPairing.._cuts[cut + 1].FirstPairing)
            .Select(pairing => new Segment(pairing, firstRepetition, width));
        var firstGame = firstGameOfGeneration + GamesOf(block).First;
        return new Block(tournament, generation, firstGame, [.. segments], cut == 0, cut == BlocksPerBand - 1);
    }

    private (long FirstRepetition, int Width, int Cut) Locate(long block)
    {
        var (band, cut) = Math.DivRem(block, BlocksPerBand);
        var firstRepetition = band * _bandWidth;
        return (firstRepetition, (int)Math.Min(_bandWidth, _repetitions - firstRepetition), (int)cut);
    }

    /// <summary>Where a block begins in every band, with the games of one repetition that come before it.</summary>
    private readonly record struct Cut(int FirstPairing, long GamesBefore);
}
