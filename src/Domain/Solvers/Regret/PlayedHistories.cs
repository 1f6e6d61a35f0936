using System.Runtime.InteropServices;
using DistSim.Core.Games;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Regret;

/// <summary>Played games that ended alike.</summary>
/// <param name="LastActions">By player.</param>
/// <param name="Weights">By player: how likely chance is to allow this ending, and 0 if it was not watched.</param>
/// <param name="Payoffs">By player: the mean payoff.</param>
internal sealed record Ending(int[] LastActions, double[] Weights, double[] Payoffs);

/// <summary>
/// Played games, merged by the moves of the watched players. Exploration makes some moves likelier than others, so a
/// game gets the importance weight of one over the probability of its moves (Lanctot et al., 2009). The probabilities
/// are the frequencies at which the moves were really made after the same history. Those cancel the luck of the draw,
/// which the players' intended probabilities would leave in (Hanna, Niekum and Stone, 2019).
/// </summary>
internal sealed class PlayedHistories(GameTree tree)
{
    private const int Start = -1;

    private readonly Dictionary<(int Before, int Action), int> _indices = [];
    private readonly List<History> _histories = [];

    /// <summary>By player: the games in which it was watched.</summary>
    private readonly long[] _games = new long[tree.Players.Count];

    /// <param name="watched">The other players count as chance.</param>
    /// <param name="moves">The watched players' moves in the order of play.</param>
    /// <param name="payoffs">By player.</param>
    public void Add(SeatSet watched, IEnumerable<(InformationSet Set, int Move)> moves, IReadOnlyList<double> payoffs)
    {
        // Games with other seats watched must not mix, so a history begins with a step that names them.
        var index = Visit(Start, (int)watched.Bits, set: Start);
        foreach (var (set, move) in moves)
        {
            index = Visit(index, set.FirstAction + move, set.Index);
        }

        var history = _histories[index];
        history.Endings++;
        foreach (var player in watched)
        {
            history.Payoffs[player] += payoffs[player];
            _games[player]++;
        }
    }

    public List<Ending> Weigh()
    {
        var arrivals = new Dictionary<(int Before, int Set), long>();
        _histories.ForEach(history => CollectionsMarshal
            .GetValueRefOrAddDefault(arrivals, (history.Before, history.Set), out _) += history.Visits);
        return [.. _histories.Where(history => history.Endings > 0).Select(history => Weigh(history, arrivals))];
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteAll(_games);
        writer.Write(_histories.Count);
        foreach (var history in _histories)
        {
            writer.WriteAll([history.Before, history.Action, history.Set]);
            writer.WriteAll([history.Visits, history.Endings]);
            writer.WriteAll(history.Payoffs);
        }
    }

    public void Load(BinaryReader reader)
    {
        reader.ReadInto(_games);
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var history = _histories[Visit(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32())];
            history.Visits = reader.ReadInt64();
            history.Endings = reader.ReadInt64();
            reader.ReadInto(history.Payoffs);
        }
    }

    private Ending Weigh(History last, Dictionary<(int Before, int Set), long> arrivals)
    {
        var actions = Enumerable.Repeat(InformationSet.NoAction, _games.Length).ToArray();
        var weight = (double)last.Endings;
        var history = last;
        for (; history.Before != Start; history = _histories[history.Before])
        {
            weight *= (double)arrivals[(history.Before, history.Set)] / history.Visits;

            // With perfect recall, a player's later actions have the higher numbers.
            var player = tree.InformationSets[history.Set].Player;
            actions[player] = Math.Max(actions[player], history.Action);
        }

        return new Ending(
            actions,
            [.. _games.Select((games, player) => ((history.Action >> player) & 1) == 1 ? weight / games : 0)],
            Array.ConvertAll(last.Payoffs, total => total / last.Endings));
    }

    private int Visit(int before, int action, int set)
    {
        if (!_indices.TryGetValue((before, action), out var index))
        {
            index = _indices[(before, action)] = _histories.Count;
            _histories.Add(new History(before, action, set, new double[_games.Length]));
        }

        _histories[index].Visits++;
        return index;
    }

    /// <summary>A shorter history and one more move, with the total payoffs of the games that ended here.</summary>
    private sealed record History(int Before, int Action, int Set, double[] Payoffs)
    {
        public long Visits { get; set; }

        public long Endings { get; set; }
    }
}
