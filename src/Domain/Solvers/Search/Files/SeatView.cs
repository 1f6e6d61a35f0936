namespace DistSim.Solvers.Search.Files;

/// <summary>
/// A game as one type of one player sees it, if the opponent is taken to know that type. The player is cast as MAX, so
/// the same searches serve both seats.
/// </summary>
internal sealed class SeatView : IRules<int>
{
    private readonly TypedGame _game;
    private readonly TypedNode[] _nodes;
    private readonly Mover _player;
    private readonly int[] _rivalTypes;
    private readonly Rational[][] _payoffs;

    public SeatView(TypedGame game, Mover player, int type)
    {
        _game = game;
        _nodes = game.Nodes;
        _player = player;
        Type = type;
        var joint = player == Mover.Max ? game.Prior[type] : Array.ConvertAll(game.Prior, row => row[type]);
        Probability = Rational.Sum(joint);
        Prior = Rational.Shares(joint);
        _rivalTypes = [.. Enumerable.Range(0, joint.Length)];
        _payoffs = Array.ConvertAll(_nodes, node => node.Mover != Mover.Nobody ? []
            : player == Mover.Max ? node.Payoffs[type]
            : Array.ConvertAll(node.Payoffs, row => -row[type]));
    }

    public int Type { get; }

    /// <summary>That the player has this type.</summary>
    public Rational Probability { get; }

    public int Root => _game.Root;

    public Rational[] Prior { get; }

    public Mover MoverAt(in int node) => _nodes[node].Mover switch
    {
        Mover.Nobody => Mover.Nobody,
        var mover => mover == _player ? Mover.Max : Mover.Min,
    };

    public int MoveCount(in int node) => _nodes[node].Children.Length;

    public int After(in int node, int move) => _nodes[node].Children[move];

    public ReadOnlySpan<Rational> Payoffs(in int leaf) => _payoffs[leaf];

    public int[] TypesAt(in int node) => _rivalTypes;

    public bool IsJunction(in int node) => false;

    public string NameOf(in int node) => MoverAt(node) == Mover.Max ? _game.Label(node, Type) : _nodes[node].Name;

    public string NameOf(in int node, int move) => _nodes[node].Moves[move];
}
