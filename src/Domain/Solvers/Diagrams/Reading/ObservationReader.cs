using DistSim.Core.Input;
using Fastenshtein;
using nietras.SeparatedValues;

namespace DistSim.Solvers.Diagrams.Reading;

/// <param name="Rounds">For each, the value of each node, or <see cref="ObservationReader.Gap"/>.</param>
/// <param name="UnknownColumns">Those that were skipped because they name no node.</param>
internal sealed record Observations(List<int[]> Rounds, List<string> UnknownColumns);

/// <summary>Reads a CSV file that has a row for each round and a column for each observed node.</summary>
internal sealed class ObservationReader
{
    /// <summary>The value of a node that was not observed.</summary>
    public const int Gap = -1;

    private const int MostLinesAboveHeader = 50;
    private const string Separators = ",;\t|";

    private static readonly Limit Columns = new(10_000, "columns");
    private static readonly Limit Rows = new(2_000_000, "rows");
    private static readonly Limit Cells = new(50_000_000, "rows times nodes of the top block");

    private static readonly HashSet<string> GapMarks =
        new(["", "?", "-", "NA", "N/A", "#N/A", "NaN", "null", "none"], StringComparer.OrdinalIgnoreCase);

    private readonly TextFile _file;
    private readonly Diagram _diagram;
    private readonly int[] _variables;
    private readonly Glossary _nodes;
    private readonly Glossary[] _values;

    private ObservationReader(TextFile file, Diagram diagram)
    {
        _file = file;
        _diagram = diagram;
        _variables = [.. diagram.Variables];
        _nodes = new Glossary("column", _variables.Select(diagram.NameOf));
        _values = [.. diagram.Nodes.Select(node => new Glossary("value", node.Values))];
    }

    /// <param name="file">The CSV text.</param>
    /// <param name="diagram">The top block's.</param>
    /// <param name="ignored">Columns to leave out, whatever their names look like.</param>
    public static Observations Read(TextFile file, Diagram diagram, params IEnumerable<string> ignored) =>
        new ObservationReader(file, diagram).ReadAll(new([.. ignored, ""], StringComparer.OrdinalIgnoreCase));

    private Observations ReadAll(HashSet<string> ignored)
    {
        var (separator, header) = FindHeader();
        var columns = Array.ConvertAll(
            header.Cells, name => !ignored.Contains(name) && _nodes.Find(name) is { } at ? _variables[at] : (int?)null);
        var strangers = header.Cells.Where((name, at) => columns[at] is null && !ignored.Contains(name)).ToList();
        CheckHeader(header.Position, [.. columns.OfType<int>()], strangers);
        var rounds = new List<int[]>();
        foreach (var line in Lines(_file.Text, separator).Where(line => line.Position.Line > header.Position.Line))
        {
            Rows.Require(rounds.Count + 1, line.Position);
            Cells.Require((rounds.Count + 1.0) * _diagram.Nodes.Count, line.Position);
            var round = ReadRound(line, columns);
            foreach (var node in _variables)
            {
                if (round[node] == Gap && _diagram[node].Past is { } past && past.Ago <= rounds.Count)
                {
                    round[node] = rounds[^past.Ago][past.Node];
                }
            }

            rounds.Add(round);
        }

        return rounds.Count > 0
            ? new Observations(rounds, strangers)
            : throw new InputException(header.Position, "no rows follow the header.");
    }

    /// <summary>The header is the line that names most nodes, under whichever separator makes it do so.</summary>
    private (char Separator, Line Header) FindHeader()
    {
        var candidates =
            from separator in Separators
            from line in Lines(_file.Text, separator).Take(MostLinesAboveHeader)
            let named = line.Cells.Select(_nodes.Find).OfType<int>().Distinct().Count()
            orderby named descending, line.Position.Line, line.Cells.Length descending
            select (separator, line);
        return candidates.ToList() is [var best, ..]
            ? best
            : throw new InputException(new Position(_file.Path, 1), "the file is empty.");
    }

    /// <summary>A column such as a date is harmless. One that nearly names a node without a column is a slip.</summary>
    private void CheckHeader(Position position, List<int> observed, List<string> strangers)
    {
        if (observed.CountBy(node => node).FirstOrDefault(node => node.Value > 1) is { Value: > 1 } twice)
        {
            throw new InputException(position, $"the column '{_diagram.NameOf(twice.Key)}' appears twice.");
        }

        var unobserved = _variables.Except(observed).Select(_diagram.NameOf).ToList();
        var slip = strangers.Find(name => observed.Count == 0 || unobserved.Exists(node => IsNear(name, node)));
        if (slip is not null)
        {
            var unknown = Spelling.Unknown("column", slip, unobserved);
            throw new InputException(position, $"{unknown} To skip it, pass --ignore {Spelling.Quote(slip)}.");
        }

        static bool IsNear(string name, string node) => name.Length <= 2 * node.Length
            && Levenshtein.Distance(name.ToUpperInvariant(), node.ToUpperInvariant()) <= Math.Max(2, node.Length / 3);
    }

    private int[] ReadRound(Line line, int?[] columns)
    {
        if (line.Cells.Skip(columns.Length).Any(cell => cell.Length > 0))
        {
            throw new InputException(
                line.Position, $"this row has {line.Cells.Length} cells, but the header has {columns.Length}.");
        }

        var round = new int[_diagram.Nodes.Count];
        Array.Fill(round, Gap);
        foreach (var (cell, column) in line.Cells.Zip(columns))
        {
            if (column is { } node)
            {
                round[node] = _values[node].FindValue(cell)
                    ?? (GapMarks.Contains(cell) ? Gap : throw new InputException(
                        line.Position, $"in column '{_diagram.NameOf(node)}': {_values[node].Unknown(cell)}"));
            }
        }

        return round;
    }

    /// <summary>The rows that are not empty.</summary>
    private IEnumerable<Line> Lines(string text, char separator)
    {
        var format = new Sep(separator).Reader(options => options with
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.All,
        });
        var next = new Position(_file.Path, 1);
        using var reader = ReadRow(() => format.FromText(text), next);
        while (ReadRow(reader.MoveNext, next))
        {
            Columns.Require(reader.Current.ColCount, next);
            var height = 1 + reader.Current.Span.Count('\n');
            var line = new Line(reader.Current[..].ToStringsArray(), next);
            next = next with { Line = next.Line + height };
            if (line.Cells.Any(cell => cell.Length > 0))
            {
                yield return line with { Cells = Array.ConvertAll(line.Cells, cell => cell.Trim()) };
            }
        }
    }

    /// <summary>Opening the reader reads a row too.</summary>
    private static T ReadRow<T>(Func<T> read, Position position)
    {
        try
        {
            return read();
        }
        catch (NotSupportedException)
        {
            throw new InputException(position, "this row is too long. Is a quote left open?");
        }
    }

    private sealed record Line(string[] Cells, Position Position);
}
