using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Games.Machiavelli.Models;
using DistSim.Solvers.Neural;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>A watched game, made ready for many networks to guess one player's picks in it.</summary>
internal sealed class GuessingGame
{
    private readonly WatchedGame _game;
    private readonly int[] _seats;
    private readonly List<RevealedPick> _picks;

    // By round and seat, and null at a seat that is not to be guessed.
    private readonly double[]?[][] _inputs;

    public GuessingGame(WatchedGame game, string player, InputScaling scaling)
    {
        _game = game;
        _picks = game.PicksOf(player);
        var seats = Enumerable.Range(0, game.Players.Count).ToArray();
        _seats = Array.FindAll(seats, seat => game.Players[seat] == player && seat != game.Rounds[0].Seat);
        _inputs = [.. game.Rounds.Select(round => Array.ConvertAll(seats, seat => InputsOf(round.Scene, seat)))];

        double[]? InputsOf(DraftScene scene, int seat) =>
            _seats.Contains(seat) ? scaling.Apply(NetworkTaste.Inputs(scene.Round, scene.Estates[seat])) : null;
    }

    public int Picks => _picks.Count;

    /// <summary>The log-probability of the picks under a network's outputs, normalised over each real offer.</summary>
    public double LogLikelihood(Network network)
    {
        Span<double> preferences = stackalloc double[Characters.Count];
        var sum = 0.0;
        foreach (var (scene, seat, offered, chosen) in _picks)
        {
            network.Evaluate(_inputs[scene.Round - 1][seat], preferences);
            var total = 0.0;
            foreach (var character in offered)
            {
                total += preferences[character.Index()] + double.Epsilon;
            }

            sum += Math.Log((preferences[chosen.Index()] + double.Epsilon) / total);
        }

        return sum;
    }

    /// <summary>Adds a network's guesses to its score. The other players' picks are guessed at random.</summary>
    public void Play(Network network, bool draws, HitRate score, ref Rng rng)
    {
        var preferences = new double[Characters.Count];
        var round = 0;
        PickGuess guess = Guess;
        for (; round < _inputs.Length; round++)
        {
            var guesses = ChainGuess.Of(_game.Rounds[round], guess, ref rng);
            foreach (var seat in _seats)
            {
                score.Add(guesses.HeldBy(seat), _game.Rounds[round].Calls.HeldBy(seat));
            }
        }

        Character Guess(int seat, CharacterSet offered, ref Rng rng)
        {
            if (offered.Count == 1 || _inputs[round][seat] is not { } inputs)
            {
                return offered.Draw(ref rng);
            }

            network.Evaluate(inputs, preferences);
            return draws ? ChainGuess.Draw(offered, preferences, ref rng) : offered.Best(preferences);
        }
    }
}
