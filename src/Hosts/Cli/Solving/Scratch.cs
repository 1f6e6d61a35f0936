using DistSim.Solvers.Trees;

namespace DistSim.Cli.Solving;

/// <summary>
/// Reading, setting up and evaluating each leave tables as large as the tree behind. The collector is in no hurry on
/// a machine with memory to spare, so on a large tree they would pile up to twice what the solver needs.
/// </summary>
internal static class Scratch
{
    private const int LeastActionsWorthCollecting = 1_000_000;

    public static void Release(GameTree tree)
    {
        if (tree.ActionCount >= LeastActionsWorthCollecting)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
