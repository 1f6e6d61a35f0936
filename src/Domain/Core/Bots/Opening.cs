using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Bots;

/// <summary>A repetition that a bot plays alone in a fresh process, only to show whether it ever works.</summary>
internal sealed record Audition(int Number, string Player, Place Place);

/// <summary>
/// What comes before a generation's other games where users' code plays. Each bot and plug-in makes its <i>debut</i>:
/// its first repetition, in a block of its own. A bot that forfeits there has auditions, spread over its opponents and
/// repetitions. If it fails them all it is <i>benched</i>, and forfeits its other games without being asked.
/// </summary>
/// <remarks>The plan alone says which games those are, so threads, order and restarts bench the same bots.</remarks>
internal sealed class Opening
{
    private const int Auditions = 24;

    /// <summary>Each of these takes a whole time-out, so they are fewer, and all run at once.</summary>
    private const int AuditionsAfterTimeout = 8;

    /// <summary>The first that goes well ends them, so the others are not played far ahead of it.</summary>
    private const int AuditionsAtOnce = 2;

    private readonly GenerationPlan _generation;
    private readonly Queue<DueBlock> _unsent;
    private readonly SortedDictionary<long, DueBlock> _awaited = [];
    private readonly Dictionary<string, long> _debutOf = [];
    private readonly SortedDictionary<string, Suspect> _suspects = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Fault> _benched = [];
    private readonly bool _hasPlugins;
    private int _auditions;

    public Opening(GenerationPlan generation)
    {
        _generation = generation;
        var (schedule, debuts) = (generation.Schedule, new List<GameRange>());
        var newcomers = generation.Tournament.Players.Keys.Where(generation.RunsUsersCode).ToHashSet();
        _hasPlugins = newcomers.Any(generation.RunsPlugin);
        for (var index = 0; index < schedule.Order.Pairings.Count && newcomers.Count > 0; index++)
        {
            var pairing = schedule.Order.Pairings[index];
            if (pairing.Players.Where(newcomers.Remove).ToList() is [_, ..] players)
            {
                debuts.Add(new GameRange(schedule.NumberOf(new Place(index, 0)), pairing.Rotations));
                players.ForEach(player => _debutOf[player] = debuts[^1].First);
            }
        }

        Debuts = debuts;
        _unsent = new(debuts.Select((games, number) => new DueBlock(games, number)));
    }

    public IReadOnlyList<GameRange> Debuts { get; }

    public IReadOnlyDictionary<string, Fault> Benched => _benched;

    /// <summary>Whether any bot has had auditions, whose outcome must then be stored.</summary>
    public bool HasJudged => _auditions > 0;

    public bool IsComplete => _unsent.Count + _awaited.Count + _suspects.Count == 0;

    public IEnumerable<DueBlock> AwaitedDebuts => _awaited.Values;

    public IEnumerable<Audition> AwaitedAuditions => _suspects.Values.SelectMany(suspect => suspect.Awaited);

    /// <summary>Ends it at once, with the outcome that it had before.</summary>
    public void Skip(IReadOnlyDictionary<string, Fault> benched)
    {
        _unsent.Clear();
        foreach (var (player, fault) in benched)
        {
            _benched[player] = fault;
        }
    }

    /// <summary>Plug-ins make theirs one at a time, so that one that ends its process ends only one node's.</summary>
    public IEnumerable<DueBlock> TakeDebuts(int window)
    {
        while (_awaited.Count < (_hasPlugins ? 1 : window) && _unsent.TryDequeue(out var debut))
        {
            yield return _awaited[debut.Games.First] = debut;
        }
    }

    public IEnumerable<Audition> TakeAuditions()
    {
        foreach (var (player, suspect) in _suspects)
        {
            var most = suspect.Hangs ? AuditionsAfterTimeout : AuditionsAtOnce;
            while (suspect.Awaited.Count < most && suspect.Unsent.TryDequeue(out var place))
            {
                suspect.Awaited.Add(new Audition(_auditions++, player, place));
                yield return suspect.Awaited[^1];
            }
        }
    }

    public bool Awaits(long firstGame) => _awaited.ContainsKey(firstGame);

    /// <summary>Whether a bot that has auditions ran out of time in its debut.</summary>
    public bool Hangs(string player) => _suspects[player].Hangs;

    /// <summary>Takes the summary of a debut that it <see cref="Awaits"/>.</summary>
    public void Count(BlockSummary debut)
    {
        _awaited.Remove(debut.Block.FirstGame);
        foreach (var bot in _generation.BotsAt(debut.Tally.Players.Keys).Select(player => player.Name))
        {
            var first = debut.Tally.Players[bot].FirstForfeits.OfType<ForfeitExample>().MinBy(forfeit => forfeit.Game);
            if (first is not null && _debutOf[bot] == debut.Block.FirstGame
                && Places(bot, first.Kind == ForfeitKind.Timeout ? AuditionsAfterTimeout : Auditions) is [_, ..] places)
            {
                var reason = $"it was not asked, because it failed its first game and {places.Count} others that it " +
                    $"was given alone. In the first, {first.Reason}";
                _suspects[bot] = new Suspect(new Fault(first.Kind, reason), new Queue<Place>(places));
            }
        }
    }

    /// <summary>Takes the outcome of one of <see cref="AwaitedAuditions"/>.</summary>
    public void Count(Audition audition, bool hasFailed)
    {
        var suspect = _suspects[audition.Player];
        suspect.Awaited.Remove(audition);
        if (hasFailed && suspect.Awaited.Count + suspect.Unsent.Count > 0)
        {
            return;
        }

        _suspects.Remove(audition.Player);
        if (hasFailed)
        {
            _benched[audition.Player] = suspect.Fault;
        }
    }

    /// <summary>None if the bot has so few repetitions that it may as well play them.</summary>
    private List<Place> Places(string bot, int count)
    {
        var order = _generation.Schedule.Order;
        var pairings = order.Pairings.Index().Where(each => each.Item.Players.Contains(bot)).ToList();
        var total = pairings.Count * order.Repetitions;
        return total <= 2 * count
            ? []
            : [.. Enumerable.Range(1, count)
                .Select(index => Math.DivRem(index * (total - 1) / count, order.Repetitions))
                .Select(place => new Place(pairings[(int)place.Quotient].Index, place.Remainder))];
    }

    private sealed record Suspect(Fault Fault, Queue<Place> Unsent)
    {
        public List<Audition> Awaited { get; } = [];

        public bool Hangs => Fault.Kind == ForfeitKind.Timeout;
    }
}
