using DistSim.Core.Randomness;

namespace DistSim.Solvers.Equilibria;

/// <summary>
/// A fast basis in floating point, as in the revised simplex method. Factorising afresh every few pivots keeps
/// rounding from building up, but its answers still need checking.
/// </summary>
internal sealed class SparseBasis : IBasis
{
    private const int PivotsBetweenFactorisations = 50;

    /// <summary>A pivot this small beside the largest of its column is a zero that rounding missed.</summary>
    private const double LeastPivot = 1e-11;

    private readonly LemkeSystem _system;
    private readonly int[] _basic;
    private readonly double[] _constants;
    private readonly double[] _direction;
    private readonly double[] _values;
    private readonly List<Exchange> _exchanges = [];
    private SparseLu _factors;

    /// <param name="system">The equations.</param>
    /// <param name="perturbation">
    /// Each starting variable is lifted by a random amount of this size, so that the ratio test meets no ties.
    /// </param>
    /// <param name="rng">Draws those amounts.</param>
    public SparseBasis(LemkeSystem system, double perturbation, ref Rng rng)
    {
        _system = system;
        _basic = [.. system.Start];
        _constants = [.. system.Constants];
        _direction = new double[system.Size];
        _values = new double[system.Size];
        foreach (var variable in _basic.Where(variable => variable < system.Rest))
        {
            AddColumn(variable, perturbation * (1 + rng.NextUnit()), _constants);
        }

        _factors = Factorise(_constants);
    }

    public int? Enter(int variable)
    {
        Array.Clear(_direction);
        AddColumn(variable, 1, _direction);
        Solve(_direction);
        if (LeavingPlace() is not { } place)
        {
            return null;
        }

        var exchange = new Exchange(place, _direction);
        exchange.Apply(_values);
        _exchanges.Add(exchange);
        var leaving = _basic[place];
        _basic[place] = variable;
        if (_exchanges.Count == PivotsBetweenFactorisations)
        {
            _factors = Factorise(_constants);
        }

        return leaving;
    }

    /// <summary>The perturbation only chose the basis, and has no part in its solution.</summary>
    public double[] Solution()
    {
        _factors = Factorise(_system.Constants);
        var solution = new double[_system.Columns.Length];
        for (var place = 0; place < _basic.Length; place++)
        {
            solution[_basic[place]] = _values[place];
        }

        return solution;
    }

    private SparseLu Factorise(double[] constants)
    {
        var factors = new SparseLu(Array.ConvertAll(_basic, variable => _system.Columns[variable]));
        _exchanges.Clear();
        constants.CopyTo(_values, 0);
        factors.Solve(_values);
        return factors;
    }

    private void AddColumn(int variable, double factor, double[] sums)
    {
        foreach (var (row, value) in _system.Columns[variable])
        {
            sums[row] += factor * value;
        }
    }

    private void Solve(double[] vector)
    {
        _factors.Solve(vector);
        foreach (var exchange in _exchanges)
        {
            exchange.Apply(vector);
        }
    }

    private int? LeavingPlace()
    {
        var largest = 0.0;
        foreach (var rate in _direction)
        {
            largest = Math.Max(largest, Math.Abs(rate));
        }

        int? leaving = null;
        var leastRatio = double.PositiveInfinity;
        for (var place = 0; place < _basic.Length; place++)
        {
            var blocks = _direction[place] > LeastPivot * largest && !_system.IsFree(_basic[place]);
            if (blocks && _values[place] / _direction[place] < leastRatio)
            {
                leaving = place;
                leastRatio = _values[place] / _direction[place];
            }
        }

        return leaving;
    }

    /// <summary>
    /// One pivot since the last factorisation, as a factor of the inverse (Dantzig and Orchard-Hays, 1954).
    /// </summary>
    private sealed class Exchange
    {
        private readonly List<Entry> _direction = [];
        private readonly int _place;
        private readonly double _pivot;

        public Exchange(int place, double[] direction)
        {
            _place = place;
            _pivot = direction[place];
            for (var row = 0; row < direction.Length; row++)
            {
                if (direction[row] != 0)
                {
                    _direction.Add(new Entry(row, direction[row]));
                }
            }
        }

        public void Apply(double[] vector)
        {
            var step = vector[_place] / _pivot;
            SparseLu.Subtract(vector, step, _direction);
            vector[_place] = step;
        }
    }
}
