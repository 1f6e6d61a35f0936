using DistSim.Core;
using DistSim.Core.Input;
using DistSim.Games.Trees;
using DistSim.Solvers.Search;
using DistSim.Solvers.Search.Files;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Cgii;

/// <summary>A combinatorial game with incomplete information, as a tree for sweeps. MAX is seat 0.</summary>
internal sealed class CgiiGame(TypedGame rules, string title, bool rotates)
    : TreeGame(title, seats: 2, new TypedSituation(rules, rules.Root, []))
{
    /// <summary>Every block prepares its players again, and a search is too costly to repeat.</summary>
    private readonly BoundedCache<string, Profile> _profiles = new(capacity: 256);

    public TypedGame Rules => rules;

    public override bool SeatsDiffer => rotates;

    public static CgiiGame Read(TextFile file, bool rotates = true) =>
        new(TypedGameReader.Read(file), Path.GetFileName(file.Path), rotates);

    /// <summary>The profile that a key stands for. It is worked out when first asked for, and then shared.</summary>
    /// <param name="key">Differs for each way to play.</param>
    /// <param name="play">How each player plays; null for uniformly.</param>
    public Profile Remember(string key, Func<Mover, IOpponentModel<int>?> play) =>
        _profiles.Get(key, () => ToProfile([play(Mover.Max), play(Mover.Min)]));

    private Profile ToProfile(IOpponentModel<int>?[] bySeat)
    {
        var sets = Tree.InformationSets.ToDictionary(set => (set.Player, set.Label));
        var profile = Profile.Uniform(Tree);
        foreach (var (index, node) in rules.Nodes.Index().Where(node => node.Item.Mover != Mover.Nobody))
        {
            var play = bySeat[(int)node.Mover];
            for (var type = 0; play is not null && type < rules.TypeCount(node.Mover); type++)
            {
                var probabilities = profile[sets[((int)node.Mover, rules.Label(index, type))]];
                for (var move = 0; move < probabilities.Length; move++)
                {
                    probabilities[move] = play.Probability(index, type, move).ToDouble();
                }
            }
        }

        return profile;
    }
}
