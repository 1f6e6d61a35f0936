using DistSim.Core.Randomness;
using DistSim.Games.RoShamBo.Prediction;

namespace DistSim.Games.RoShamBo.Strategies;

/// <summary>
/// Iocaine Powder, with which Dan Egnor won the first International RoShamBo Programming Competition (1999). It guesses
/// both players' next hands by frequency, and by history matching over several horizons. For each horizon a selector
/// follows the guess that has done best, and a last selector chooses among those.
/// </summary>
internal sealed class Iocaine : IRoShamBoStrategy
{
    private const int LongestHorizon = 1000;
    private const int Players = 2;
    private const int MyStream = 0;
    private const int TheirStream = 1;

    private static readonly int[] Horizons = [LongestHorizon, 100, 10, 5, 2, 1];
    private static readonly MatchOn[] Matches = [MatchOn.Mine, MatchOn.Theirs, MatchOn.Both];

    // A random guess, and for each player one by frequency and one by each kind of match at each horizon.
    private static readonly int GuessCount = 1 + (Players * (1 + (Matches.Length * Horizons.Length)));

    private readonly HistoryMatcher _history = new(LongestHorizon);
    private readonly RecentCounts _frequencies = new(Players, [LongestHorizon]);
    private readonly Selector _amongGuesses = new(GuessCount, Horizons);
    private readonly Selector _amongHorizons = new(Horizons.Length, [LongestHorizon]);

    public Hand Choose(in RoShamBoView view, ref Rng rng)
    {
        if (!view.IsFirstRound)
        {
            _history.Add(view.MyLast, view.TheirLast);
            _frequencies.Add([view.MyLast, view.TheirLast]);
            _amongGuesses.Score(view.TheirLast);
            _amongHorizons.Score(view.TheirLast);
        }

        Guess(_amongGuesses.Guesses, Hands.Random(ref rng));
        for (var window = 0; window < Horizons.Length; window++)
        {
            _amongHorizons.Guesses[window] = _amongGuesses.Best(window);
        }

        return _amongHorizons.Best(window: 0);
    }

    private void Guess(Span<Hand> guesses, Hand random)
    {
        // The random guess is the hedge against being outguessed. It comes first, so that it wins ties.
        var next = 0;
        guesses[next++] = random;
        for (var window = 0; window < Horizons.Length; window++)
        {
            foreach (var match in Matches)
            {
                var predicted = _history.Predict(match, Horizons[window]) ?? new RoundHands(random, random);
                guesses[next++] = predicted.Mine;
                guesses[next++] = predicted.Theirs;
            }
        }

        // The original never lets its frequencies age. Giving them the short horizons too makes a stronger player
        // against opponents who avoid repeating a hand, and so no longer the competition's benchmark.
        guesses[next++] = _frequencies.Commonest(window: 0, MyStream);
        guesses[next] = _frequencies.Commonest(window: 0, TheirStream);
    }
}
