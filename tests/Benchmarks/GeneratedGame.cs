using DistSim.Core.Randomness;
using DistSim.Solvers.Search;

namespace DistSim.Benchmarks;

internal readonly record struct GeneratedNode(ulong Key, int Depth)
{
    public const int TableSize = 256;

    /// <summary>The node's row in a table of random numbers.</summary>
    public int Row => (int)(Key >> 56);
}

/// <summary>A tree that is never stored: eight types, three moves a node, and random payoffs from 0 to 99.</summary>
internal sealed class GeneratedGame : IRules<GeneratedNode>
{
    public const int Types = 8;
    public const int Moves = 3;

    private readonly int[] _types = [.. Enumerable.Range(0, Types)];
    private readonly Rational[][] _payoffs;

    public GeneratedGame(int depth)
    {
        var rng = new Rng(1);
        Root = new GeneratedNode(1, depth);
        Prior = Rational.Shares(Array.ConvertAll(_types, type => (Rational)(type + 1)));
        var payoffs = Enumerable.Range(0, GeneratedNode.TableSize * Types).Select(_ => (Rational)rng.Below(100));
        _payoffs = [.. payoffs.Chunk(Types)];
    }

    public GeneratedNode Root { get; }

    public Rational[] Prior { get; }

    public Mover MoverAt(in GeneratedNode node) => node.Depth == 0 ? Mover.Nobody : (Mover)(node.Depth % 2);

    public int MoveCount(in GeneratedNode node) => Moves;

    public GeneratedNode After(in GeneratedNode node, int move) =>
        new((node.Key + (ulong)move + 1) * 0x9E3779B97F4A7C15, node.Depth - 1);

    public ReadOnlySpan<Rational> Payoffs(in GeneratedNode leaf) => _payoffs[leaf.Row];

    public int[] TypesAt(in GeneratedNode node) => _types;

    public bool IsJunction(in GeneratedNode node) => false;

    public string? NameOf(in GeneratedNode node) => null;

    public string NameOf(in GeneratedNode node, int move) => $"{move}";
}

/// <summary>Gives every move some probability in hundredths, so that no node is skipped.</summary>
internal sealed class GeneratedModel : IOpponentModel<GeneratedNode>
{
    private readonly Rational[] _odds;

    public GeneratedModel(int seed)
    {
        var rng = new Rng((ulong)seed);
        _odds = Rational.Aligned(
            [.. Enumerable.Range(0, GeneratedNode.TableSize * GeneratedGame.Types).SelectMany(_ => Draw())]);

        Rational[] Draw()
        {
            var (first, second) = (1 + rng.Below(49), 1 + rng.Below(49));
            return Rational.Shares([first, second, 100 - first - second]);
        }
    }

    public Rational Probability(in GeneratedNode node, int type, int move) =>
        _odds[(((node.Row * GeneratedGame.Types) + type) * GeneratedGame.Moves) + move];
}
