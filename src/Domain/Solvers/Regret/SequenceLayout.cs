using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Regret;

/// <summary>
/// Information sets of one player that are equally deep and equally wide. Their sequences are stored action by action,
/// so one vector instruction treats the same action of several sets.
/// </summary>
/// <param name="FirstSet">Where its sets begin in a table by set.</param>
/// <param name="Sets">How many it has, and so the distance between two actions of a set.</param>
/// <param name="FirstSequence">Where its sequences begin in a table by sequence.</param>
/// <param name="Actions">How many each set has.</param>
internal readonly record struct Batch(int FirstSet, int Sets, int FirstSequence, int Actions)
{
    public int EndSequence => FirstSequence + (Sets * Actions);
}

/// <summary>
/// One player's sequences: the empty one, and then its batches up to <paramref name="End"/>, parents first.
/// </summary>
internal sealed record PlayerSequences(int Empty, int End, Batch[] Batches);

/// <summary>
/// Numbers the sequences of a game with perfect recall (von Stengel, 1996) for vector instructions. A sequence is a
/// player's own actions so far, and its last action identifies it.
/// </summary>
internal sealed class SequenceLayout
{
    /// <summary>Small enough for a batch to stay in the first-level cache between its passes.</summary>
    private const int MostSetsInBatch = 256;

    private readonly GameTree _tree;
    private readonly int[] _sequenceOfAction;
    private int _placedSets;

    public SequenceLayout(GameTree tree)
    {
        _tree = tree;
        _sequenceOfAction = new int[tree.ActionCount];
        Parents = new int[tree.InformationSets.Count];
        var depths = Depths(tree);
        Players = [.. tree.Players.Select((_, player) => Place(player, depths))];
    }

    public PlayerSequences[] Players { get; }

    public int SequenceCount { get; private set; }

    /// <summary>By set, in the order of the batches: the sequence that leads to it.</summary>
    public int[] Parents { get; }

    public int Sequence(int player, int lastAction) =>
        lastAction == InformationSet.NoAction ? Players[player].Empty : _sequenceOfAction[lastAction];

    /// <summary>Reorders a table by action into a table by sequence.</summary>
    public double[] BySequence(double[] byAction)
    {
        var bySequence = new double[SequenceCount];
        for (var action = 0; action < byAction.Length; action++)
        {
            bySequence[_sequenceOfAction[action]] = byAction[action];
        }

        return bySequence;
    }

    /// <summary>The profile that plays in proportion to a table by sequence.</summary>
    public Profile ToProfile(double[] bySequence) =>
        Profile.Proportional(_tree, Array.ConvertAll(_sequenceOfAction, sequence => bySequence[sequence]));

    /// <summary>By action: how many of its player's own actions come before it.</summary>
    private static int[] Depths(GameTree tree)
    {
        var depths = new int[tree.ActionCount];
        foreach (var set in tree.InformationSets)
        {
            var depth = set.ParentAction == InformationSet.NoAction ? 0 : depths[set.ParentAction] + 1;
            depths.AsSpan(set.FirstAction, set.ActionCount).Fill(depth);
        }

        return depths;
    }

    private PlayerSequences Place(int player, int[] depths)
    {
        var empty = SequenceCount++;
        var batches = new List<Batch>();
        var shapes = _tree.InformationSets
            .Where(set => set.Player == player)
            .GroupBy(set => (Depth: depths[set.FirstAction], set.ActionCount))
            .OrderBy(shape => shape.Key);
        foreach (var sets in shapes.SelectMany(shape => shape.Chunk(MostSetsInBatch)))
        {
            batches.Add(PlaceBatch(sets, empty));
        }

        return new PlayerSequences(empty, SequenceCount, [.. batches]);
    }

    private Batch PlaceBatch(InformationSet[] sets, int empty)
    {
        var batch = new Batch(_placedSets, sets.Length, SequenceCount, sets[0].ActionCount);
        for (var lane = 0; lane < sets.Length; lane++)
        {
            var set = sets[lane];
            Parents[_placedSets++] =
                set.ParentAction == InformationSet.NoAction ? empty : _sequenceOfAction[set.ParentAction];
            for (var action = 0; action < batch.Actions; action++)
            {
                _sequenceOfAction[set.FirstAction + action] = batch.FirstSequence + (action * batch.Sets) + lane;
            }
        }

        SequenceCount = batch.EndSequence;
        return batch;
    }
}
