using System.Globalization;
using DistSim.Solvers.Trees;

namespace DistSim.Cli.Solving;

/// <summary>
/// Writes a run as CSV, from the start as iteration 0. Columns are named by numbers rather than labels, so nothing
/// needs quotes.
/// </summary>
internal sealed class Trajectory : IDisposable
{
    private readonly TextWriter _writer;
    private readonly long _every;
    private readonly InformationSet[] _sets;

    /// <summary>By player: the sum of what the current play has earned in each iteration.</summary>
    private readonly double[] _earned;

    private long _lastWritten = -1;

    public Trajectory(TextWriter writer, Profile start, long every)
    {
        _writer = writer;
        _every = every;
        _sets = [.. start.Tree.ByNumber()];
        _earned = start.Values();
        var players = Enumerable.Range(1, _earned.Length).ToList();
        WriteRow(
        [
            "iteration",
            "nash_conv",
            .. players.Select(player => $"value_{player}"),
            .. players.Select(player => $"mean_payoff_{player}"),
            .. _sets.SelectMany(set => set.Actions.Select((_, at) => $"p_{set.Player + 1}_{set.Number}_{at + 1}")),
        ]);
        Write(0, Evaluation.Of(start));
    }

    /// <summary>Called after every iteration, since the mean payoffs count those that get no row too.</summary>
    public void Follow(long iteration, IIterativeSolver solver)
    {
        var values = solver.Current().Values();
        for (var player = 0; player < values.Length; player++)
        {
            _earned[player] += values[player];
        }

        if (iteration % _every == 0)
        {
            Write(iteration, Evaluation.Of(solver.Answer()));
        }
    }

    /// <summary>Writes an iteration's row, unless it has one.</summary>
    public void Write(long iteration, Evaluation answer)
    {
        if (iteration == _lastWritten)
        {
            return;
        }

        _lastWritten = iteration;
        double?[] figures =
        [
            iteration,
            answer.NashConv,
            .. answer.Values,
            .. _earned.Select(total => total / (iteration + 1)),
            .. _sets.SelectMany(set => answer.Profile[set].ToArray()),
        ];
        WriteRow(figures.Select(figure => figure?.ToString(CultureInfo.InvariantCulture)));
    }

    public void Dispose() => _writer.Dispose();

    private void WriteRow(IEnumerable<string?> cells) => _writer.Write($"{string.Join(',', cells)}\n");
}
