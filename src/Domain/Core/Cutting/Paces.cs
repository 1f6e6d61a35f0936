using DistSim.Core.Sweeps;

namespace DistSim.Core.Cutting;

/// <summary>What it took to play a block. Games that were reused are no part of it.</summary>
/// <param name="Seconds">From its start to its end.</param>
/// <param name="Players">For each player, its games and the time that it took to decide.</param>
internal sealed record Timing(double Seconds, IReadOnlyList<PlayerTiming> Players);

internal sealed record PlayerTiming(string Player, long Games, double Seconds);

/// <summary>How much of a block one repetition of a pairing fills.</summary>
/// <param name="Share">1 is a whole block.</param>
/// <param name="IsGuess">Whether it rests on too little to fill the window with.</param>
/// <param name="IsSlow">Whether even its smallest block takes longer than blocks should.</param>
internal readonly record struct Pace(double Share, bool IsGuess = false, bool IsSlow = false);

/// <summary>How fast a tournament's players have turned out to be. No result depends on anything here.</summary>
internal sealed class Paces
{
    /// <summary>What a block should take: long enough to pay for its event, and little to lose in a crash.</summary>
    private const double TargetSeconds = 0.5;

    /// <summary>The declared cost that fills a block. It is only 16 ms, since a declaration may be far out.</summary>
    private const double GuessedCost = 1_600_000;

    /// <summary>
    /// A block may take this many times the quickest that its slowest player has had. So blocks keep growing for a
    /// player whose time goes into each batch and not each game, as on a GPU or over a network.
    /// </summary>
    private const double Allowance = 2.5;

    /// <summary>Until a bot has been seen to take a batch, this many blocks fill its concurrency.</summary>
    private const int FirstBlocksAtOnce = 10;

    private readonly Dictionary<(string? Stage, string Player, bool HasModel), Measured> _measured = [];

    public void Record(GenerationPlan generation, Timing timing)
    {
        // What no player spent went into the rules, the bookkeeping and starting bots. All share it by their games.
        var shared = Math.Max(0, timing.Seconds - timing.Players.Sum(player => player.Seconds))
            / timing.Players.Sum(player => player.Games);
        foreach (var (player, games, seconds) in timing.Players)
        {
            var now = new Measured(shared + (seconds / games), games, timing.Seconds, IsFirst: true);
            var key = KeyOf(generation, player);
            _measured[key] = _measured.TryGetValue(key, out var before) ? before.With(now) : now;
        }
    }

    public Pace Of(GenerationPlan generation, Pairing pairing)
    {
        var (seconds, guessed, slowest, leastLanes) = (0.0, 0.0, default(Measured), 1);
        foreach (var player in pairing.Players.Distinct())
        {
            if (!_measured.TryGetValue(KeyOf(generation, player), out var measured))
            {
                guessed += generation.RunsUsersCode(player) ? 1 : generation.Stage.Costs.OfPlayer(player) / GuessedCost;
                continue;
            }

            seconds += measured.SecondsPerGame;
            if (measured.SecondsPerGame > slowest.SecondsPerGame)
            {
                var concurrency = measured.IsFirst ? generation.Tournament.Players[player].Bot?.Concurrency : null;
                (slowest, leastLanes) = (measured, (((concurrency ?? 1) - 1) / FirstBlocksAtOnce) + 1);
            }
        }

        // A quick player's first measure is mostly start-up, and a slow one's dwarfs what is guessed of the others.
        var isSlow = slowest.QuickestBlock > TargetSeconds;
        var allowed = Math.Max(TargetSeconds, Allowance * slowest.QuickestBlock);
        var share = pairing.Rotations * (guessed + (seconds / allowed));
        return new Pace(
            leastLanes > 1 ? Math.Min(share, 1 / (leastLanes + 0.5)) : share,
            IsGuess: isSlow ? guessed >= 1 : guessed > 0 || slowest.IsFirst,
            isSlow);
    }

    /// <summary>A player may take far longer in another stage's game, or once it has a model to search with.</summary>
    private static (string?, string, bool) KeyOf(GenerationPlan generation, string player) =>
        (generation.Stage.Name, player, generation.HasLearned(player));

    private readonly record struct Measured(double SecondsPerGame, long Games, double QuickestBlock, bool IsFirst)
    {
        /// <summary>The past never outweighs the newest block, since it holds the time that start-up took.</summary>
        public Measured With(Measured next)
        {
            var past = Math.Min(Games, next.Games);
            var seconds = ((past * SecondsPerGame) + (next.Games * next.SecondsPerGame)) / (past + next.Games);
            return new Measured(seconds, next.Games, Math.Min(QuickestBlock, next.QuickestBlock), IsFirst: false);
        }
    }
}
