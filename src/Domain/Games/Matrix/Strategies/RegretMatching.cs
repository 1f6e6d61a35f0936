using DistSim.Core.Randomness;

namespace DistSim.Games.Matrix.Strategies;

/// <summary>
/// Plays each move in proportion to how much more it would have earned by always playing it, or at random while it
/// regrets nothing (the unconditional rule of Hart and Mas-Colell, 2000).
/// </summary>
internal sealed class RegretMatching : IMatrixStrategy
{
    private double[] _regrets = [];
    private double[] _chances = [];

    public int Choose(in MatrixView view, ref Rng rng)
    {
        if (view.IsFirstRound)
        {
            _regrets = new double[view.MoveCount];
            _chances = new double[view.MoveCount];
            return rng.Below(view.MoveCount);
        }

        var earned = view.WouldHaveEarned(view.LastMove(view.Seat));
        var total = 0.0;
        for (var move = 0; move < _regrets.Length; move++)
        {
            _regrets[move] += view.WouldHaveEarned(move) - earned;
            total += Math.Max(_regrets[move], 0);
        }

        for (var move = 0; move < _chances.Length; move++)
        {
            _chances[move] = total > 0 ? Math.Max(_regrets[move], 0) / total : 1.0 / _chances.Length;
        }

        return rng.Pick(_chances);
    }
}
