namespace DistSim.Solvers.Diagrams.Playing;

/// <summary>The last few rounds of a game, as far as a model's nodes of the past reach.</summary>
internal sealed class History
{
    private readonly int[] _sizes;
    private readonly (int Place, int Size)[] _recalled;

    // One value for each seat, the newest round first. Rounds before the first read as each node's first value.
    private readonly int[] _moves;
    private int _roundsMissing;

    public History(RoundModel model)
    {
        var diagram = model.Diagram;
        var pasts = Array.ConvertAll(model.PastNodes, node => diagram[node].Past!);
        _sizes = Array.ConvertAll(model.Moves, node => diagram.Sizes[node]);
        _recalled = Array.ConvertAll(pasts, past =>
            (((past.Ago - 1) * _sizes.Length) + model.Moves.IndexOf(past.Node), diagram.Sizes[past.Node]));
        _roundsMissing = pasts.Select(past => past.Ago).DefaultIfEmpty().Max();
        _moves = new int[Math.Max(1, _roundsMissing) * _sizes.Length];
    }

    /// <summary>The joint value of the nodes of the past.</summary>
    public int Index { get; private set; }

    /// <summary>Whether enough rounds have been played for every node of the past to have a true value.</summary>
    public bool IsFull => _roundsMissing == 0;

    /// <param name="values">Of each seat's node.</param>
    public int Outcome(ReadOnlySpan<int> values)
    {
        var outcome = 0;
        for (var seat = 0; seat < _sizes.Length; seat++)
        {
            outcome = (outcome * _sizes[seat]) + values[seat];
        }

        return outcome;
    }

    /// <inheritdoc cref="Outcome"/>
    public void Add(ReadOnlySpan<int> values)
    {
        _moves.AsSpan(..^values.Length).CopyTo(_moves.AsSpan(values.Length));
        values.CopyTo(_moves);
        _roundsMissing = Math.Max(0, _roundsMissing - 1);
        var index = 0;
        foreach (var (place, size) in _recalled)
        {
            index = (index * size) + _moves[place];
        }

        Index = index;
    }
}
