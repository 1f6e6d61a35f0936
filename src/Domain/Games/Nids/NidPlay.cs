using DistSim.Core.Games;
using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams.Playing;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Nids;

/// <summary>
/// Plays one game from a NID: it predicts, makes a best reply, and learns from what it then sees. A player is never
/// told whom it faces, so given models of several opponents it weighs them by how well each has predicted this game.
/// </summary>
internal sealed class NidPlay
{
    private const double Tie = 1e-9;

    /// <summary>A model that has become this unlikely is no longer worth its time.</summary>
    private const double Negligible = 1e-12;

    private readonly NidSeat _seat;
    private readonly History _history;
    private readonly Beliefs[] _models;
    private readonly double[] _weights;
    private readonly double[] _updated;
    private readonly double[] _worth;
    private readonly double[] _chances;
    private readonly int[] _values;

    public NidPlay(IReadOnlyList<SeatedNid> models, int seat)
    {
        _seat = models[0].Seats[seat];
        _history = new History(_seat.Model);
        _models = [.. models.Select(nid => new Beliefs(nid.Seats[seat].Model, nid.NewCounts()))];
        _weights = [.. models.Select(_ => 1.0 / models.Count)];
        _updated = new double[models.Count];
        _worth = new double[_seat.Values[seat].Length];
        _chances = new double[_worth.Length];
        _values = new int[_seat.Values.Length];
    }

    private Beliefs Likeliest => _models.Length == 1 ? _models[0] : _models[_weights.IndexOf(_weights.Max())];

    public int Choose(ref Rng rng)
    {
        var values = _seat.Values[_seat.Model.Seat];
        Array.Clear(_worth);
        for (var model = 0; model < _models.Length; model++)
        {
            if (_weights[model] > 0)
            {
                _models[model].Foresee(_history.Index);
                for (var move = 0; move < _worth.Length; move++)
                {
                    _worth[move] += _weights[model] * _models[model].Worth(values[move]);
                }
            }
        }

        return _seat.Model.IsAutomaton ? rng.Pick(_worth) : BestMove(values, ref rng);
    }

    /// <param name="moves">Of the round that it last chose for, by seat.</param>
    public void See(params ReadOnlySpan<int> moves)
    {
        for (var seat = 0; seat < _values.Length; seat++)
        {
            _values[seat] = _seat.Values[seat][moves[seat]];
        }

        if (_history.IsFull)
        {
            Learn(_history.Outcome(_values));
        }

        _history.Add(_values);
    }

    /// <summary>Notes each learned table that has no parents, which is where a belief over a Mod is.</summary>
    public void NoteBeliefs(INotepad notes)
    {
        foreach (var counts in Likeliest.Counts.Where(counts => counts.Table.Node.Parents.Length == 0))
        {
            BeliefNotes.Write(notes, counts.Table.Name, counts.Table.Node.Values, counts.Estimate());
        }
    }

    /// <summary>
    /// Tied moves are mixed as in the solution, so that with nothing to exploit it plays the equilibrium.
    /// </summary>
    private int BestMove(int[] values, ref Rng rng)
    {
        var best = 0;
        var runnerUp = double.NegativeInfinity;
        for (var move = 1; move < _worth.Length; move++)
        {
            runnerUp = double.MaxNative(runnerUp, double.MinNative(_worth[move], _worth[best]));
            best = _worth[move] > _worth[best] ? move : best;
        }

        var enough = _worth[best] - (Tie * _seat.Model.UtilityScale);
        if (runnerUp < enough)
        {
            return best;
        }

        var rule = Likeliest.Situation.Rule;
        for (var move = 0; move < _worth.Length; move++)
        {
            _chances[move] = _worth[move] >= enough ? rule[values[move]] + Negligible : 0;
        }

        Distribution.Proportional(_chances, _chances);
        return rng.Pick(_chances);
    }

    private void Learn(int outcome)
    {
        var total = 0.0;
        for (var model = 0; model < _models.Length; model++)
        {
            _updated[model] = 0;
            if (_weights[model] > 0)
            {
                total += _updated[model] = _weights[model] * _models[model].Chance(outcome);
                _models[model].Learn(outcome);
            }
        }

        for (var model = 0; model < _models.Length && total > 0; model++)
        {
            _weights[model] = _updated[model] > Negligible * total ? _updated[model] / total : 0;
        }
    }
}
