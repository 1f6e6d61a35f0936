using System.Runtime.InteropServices;
using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees.Learning;

/// <summary>
/// Sorts a game's leaves by what each seat has seen: its happenings, its own moves and its own payoff.
/// </summary>
internal sealed class Sightings
{
    private const int EmptyStory = 0;

    private readonly GameTree _tree;
    private readonly Dictionary<(int Story, Happening Next), int> _stories = [];
    private readonly Dictionary<Memory, int> _indices = [];
    private readonly List<Sighting> _all = [];

    public Sightings(TreeGame game)
    {
        _tree = game.Tree;
        var path = new List<(int Node, int Action)>();
        _tree.VisitLeaves((leaf, chance, lastActions) =>
        {
            MoveTo(leaf, path);
            var story = Tell(game, path);
            var outcome = new Outcome(chance, [.. lastActions]);
            for (var seat = 0; seat < game.Seats; seat++)
            {
                var seen = story.Where(happening => happening.Audience.Contains(seat)).Aggregate(EmptyStory, Extend);
                Add(new Memory(seat, seen, lastActions[seat], _tree.Payoff(leaf, seat)), outcome);
            }
        });
    }

    public IReadOnlyList<Sighting> All => _all;

    /// <summary>The place in <see cref="All"/> of what a seat saw in a game that ran to its end.</summary>
    public int IndexOf(Experience<TreeView, int> seat, double payoff)
    {
        var story = seat.Happenings.Aggregate(EmptyStory, (told, next) => _stories.GetValueOrDefault((told, next), -1));
        return _indices.TryGetValue(new Memory(seat.Seat, story, seat.LastAction(_tree), payoff), out var index)
            ? index
            : throw Experiences.OtherGame();
    }

    /// <summary>Turns the path to one leaf into the path to the next.</summary>
    private void MoveTo(int leaf, List<(int Node, int Action)> path)
    {
        while (path is [.., var (node, action)] && action == _tree.SetAt(node)!.ActionCount - 1)
        {
            path.RemoveAt(path.Count - 1);
        }

        var first = GameTree.Root;
        if (path is [.., var (fork, taken)])
        {
            path[^1] = (fork, taken + 1);
            first = _tree.Child(fork, taken + 1);
        }

        path.AddRange(Enumerable.Range(first, leaf - first).Select(node => (node, 0)));
    }

    private List<Happening> Tell(TreeGame game, List<(int Node, int Action)> path)
    {
        var story = new List<Happening>();
        var narrator = game.Narrator(story);
        foreach (var (node, action) in path)
        {
            var set = _tree.SetAt(node)!;
            if (set.Odds is null)
            {
                narrator.Reach(set);
            }

            narrator.Take(set, action);
        }

        return story;
    }

    private int Extend(int story, Happening next)
    {
        ref var longer = ref CollectionsMarshal.GetValueRefOrAddDefault(_stories, (story, next), out var isKnown);
        return isKnown ? longer : longer = _stories.Count;
    }

    private void Add(Memory memory, Outcome outcome)
    {
        if (_indices.TryAdd(memory, _all.Count))
        {
            _all.Add(new Sighting(memory.Seat, []));
        }

        _all[_indices[memory]].Outcomes.Add(outcome);
    }

    private readonly record struct Memory(int Seat, int Story, int LastAction, double Payoff);
}
