using DistSim.Solvers.Search;

namespace DistSim.Solvers.Tests.Search;

/// <summary>The textbook simplex method for a zero-sum matrix, in exact fractions and with Bland's rule.</summary>
internal static class MatrixGame
{
    /// <summary>The value, and the mixture of rows that secures it.</summary>
    public static (Rational Value, Rational[] Mixture) Solve(List<Rational[]> columns)
    {
        // The minimising column player becomes the tableau's rows, with payoffs turned round and made positive.
        var ceiling = columns.Max(column => column.Max()) + 1;
        var (variables, constraints) = (columns[0].Length, columns.Count);
        var tableau = columns
            .Select((column, at) => (Rational[])[.. column.Select(payoff => ceiling - payoff), .. Unit(at), 1])
            .Append([.. Enumerable.Repeat<Rational>(-1, variables), .. new Rational[constraints + 1]])
            .ToArray();
        var basis = Enumerable.Range(variables, constraints).ToArray();
        while (Array.FindIndex(tableau[^1], cost => cost < 0) is >= 0 and var entering)
        {
            var leaving = Enumerable.Range(0, constraints)
                .Where(row => tableau[row][entering] > 0)
                .MinBy(row => (tableau[row][^1] / tableau[row][entering], basis[row]));
            var pivot = Array.ConvertAll(tableau[leaving], cell => cell / tableau[leaving][entering]);
            tableau = Array.ConvertAll(
                tableau, row => row.Zip(pivot, (cell, by) => cell - (row[entering] * by)).ToArray());
            tableau[leaving] = pivot;
            basis[leaving] = entering;
        }

        var weights = Enumerable.Range(0, variables)
            .Select(variable => Array.IndexOf(basis, variable) is >= 0 and var row ? tableau[row][^1] : 0);
        return (ceiling - (1 / tableau[^1][^1]), Rational.Shares([.. weights]));

        IEnumerable<Rational> Unit(int at) =>
            Enumerable.Range(0, constraints).Select(row => (Rational)(row == at ? 1 : 0));
    }
}
