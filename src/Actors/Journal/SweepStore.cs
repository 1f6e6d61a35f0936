using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Core.Sweeps.Reading;
using DistSim.Journal.Events;

namespace DistSim.Journal;

/// <summary>Finds the sweeps in a journal, and their blocks and models.</summary>
internal sealed class SweepStore(EventStore events)
{
    public SweepStore(Database database)
        : this(new EventStore(database))
    {
    }

    public EventStore Events => events;

    public Snapshots Snapshots { get; } = new(events.Database);

    /// <summary>
    /// Visits each sweep, the oldest first. Damage to one does not keep the others from being visited.
    /// </summary>
    public List<T> ForEachReadable<T>(Func<string, T> visit, Action<DamagedJournalException> onDamage)
    {
        var results = new List<T>();
        foreach (var key in Definitions().Select(definition => Streams.KeyOf(definition.Stream)))
        {
            try
            {
                results.Add(visit(key));
            }
            catch (DamagedJournalException damage)
            {
                onDamage(damage);
            }
        }

        return results;
    }

    /// <summary>The sweep with this id or key, or else the newest with this name.</summary>
    public SweepOutline Find(string idOrName)
    {
        idOrName = Accents.Compose(idOrName);
        DamagedJournalException? damaged = null;
        var sweeps = ForEachReadable(Outline, damage => damaged = damage);
        var known = sweeps.Select(sweep => sweep.Name).Distinct().Concat(sweeps.Select(sweep => sweep.Id));
        return sweeps.Find(sweep => sweep.Id == idOrName || sweep.Key == idOrName)
            ?? (damaged is null ? sweeps.FindLast(sweep => sweep.Name == idOrName) : NewestAmidDamage(idOrName))
            ?? throw (Exception?)damaged
            ?? new InputException($"{events.Database.Name}: {Unknown()}");

        string Unknown() => sweeps.Count > 0
            ? Spelling.Unknown("sweep", idOrName, known)
            : $"unknown sweep {Spelling.Quote(idOrName)}. This journal holds no sweeps.";
    }

    public SweepOutline Outline(string key) =>
        TryOutline(key) ?? throw new DamagedJournalException(Streams.Sweep(key), 1, "it is missing");

    public SweepOutline? TryOutline(string key) => Definition<SweepDefined>(key)?.ToOutline();

    public SweepSource Source(SweepOutline sweep) => Definition<SweepFilesStored>(sweep.Key)?.ToSource()
        ?? throw new DamagedJournalException(Streams.Sweep(sweep.Key), 2, "it is missing");

    public SweepPlan Plan(SweepOutline sweep, Catalog catalog) => SweepPlan.Reopen(Source(sweep), sweep, catalog);

    /// <summary>The games of each stored block, in plan order, without reading the blocks.</summary>
    /// <remarks>The few other events are read, so that a block under a damaged manifest is not passed over.</remarks>
    public IEnumerable<GameRange> StoredGames(SweepOutline sweep) => events
        .Headers(Streams.Matches(sweep.Key, new GameRange(0, sweep.Games)))
        .Where(header => header.Type == nameof(BlockPlayed) || events.Read(header) is BlockPlayed)
        .Select(header => Streams.GamesOf(header.Stream));

    public long CountGames(SweepOutline sweep, bool isFinished) =>
        isFinished && !sweep.StopsEarly ? sweep.Games : StoredGames(sweep).Sum(games => games.Count);

    /// <summary>The stored blocks that begin among some games, in plan order.</summary>
    public IEnumerable<StoredEvent<BlockPlayed>> Blocks(string key, GameRange games) =>
        events.Read<BlockPlayed>(Streams.Matches(key, games));

    /// <summary>The block that holds a game, if that has been played.</summary>
    public PlayedBlock? BlockOf(string key, long game)
    {
        var last = events.Last(Streams.Matches(key, new GameRange(0, game + 1)));
        return last is not null && game < Streams.GamesOf(last.Stream).End
            ? events.Read<BlockPlayed>(StreamRange.Only(last.Stream)).Select(Unpack).FirstOrDefault()
            : null;
    }

    public static PlayedBlock Unpack(StoredEvent<BlockPlayed> stored)
    {
        try
        {
            return stored.Event.ToBlock();
        }
        catch (InvalidDataException error)
        {
            throw new DamagedJournalException(stored.Header.Stream, stored.Header.Sequence, error.Message, error);
        }
    }

    /// <summary>Every version that the sweep's learners have published, by tournament and learner.</summary>
    public IEnumerable<ModelPublished> Models(string key) =>
        events.Read<ModelPublished>(Streams.Learners(key)).Select(stored => stored.Event).Where(m => m.Model != "");

    public Model Model(string learnerStream, int version)
    {
        // A version's sequence number is the version itself, or a little more after attempts that failed.
        var published = events.Read<ModelPublished>(StreamRange.Only(learnerStream), fromSequence: version)
            .FirstOrDefault(stored => stored.Event.Version == version)
            ?? throw new DamagedJournalException(learnerStream, version, "it is missing");
        return Core.Learning.Model.Parse(
            new TextFile($"the model of {published.Event.Learner}", published.Event.Model));
    }

    /// <summary>The first event of each sweep, the oldest first.</summary>
    public List<EventHeader> Definitions() =>
    [
        .. events.Headers(Streams.AllSweeps).Where(header => header.Sequence == 1).OrderBy(header => header.Ordering),
    ];

    /// <summary>An older sweep must not stand in for a damaged one of its name, whose file still tells that.</summary>
    private SweepOutline? NewestAmidDamage(string name)
    {
        foreach (var key in Definitions().Select(definition => Streams.KeyOf(definition.Stream)).Reverse())
        {
            try
            {
                if (Outline(key) is var sweep && sweep.Name == name)
                {
                    return sweep;
                }
            }
            catch (DamagedJournalException) when (NameInFile(key) != name)
            {
                // It is another sweep's damage.
            }
        }

        return null;
    }

    /// <summary>Null if the file is damaged too.</summary>
    private string? NameInFile(string key)
    {
        try
        {
            var stored = events.Read<SweepFilesStored>(StreamRange.Only(Streams.Sweep(key)), fromSequence: 2);
            return stored.FirstOrDefault() is { } files ? SweepReader.NameOf(files.Event.ToSource().File) : null;
        }
        catch (DamagedJournalException)
        {
            return null;
        }
    }

    private T? Definition<T>(string key)
        where T : class, Google.Protobuf.IMessage =>
        events.Read<T>(StreamRange.Only(Streams.Sweep(key))).FirstOrDefault()?.Event;
}
