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
    public List<T> ForEachReadable<T>(Func<string, T> visit, Action<DamagedJournalException> onDamage) =>
        ForEachReadable(Definitions().Select(definition => Streams.KeyOf(definition.Stream)), visit, onDamage);

    /// <summary>Visits the sweeps with these keys, likewise.</summary>
    public static List<T> ForEachReadable<T>(
        IEnumerable<string> keys, Func<string, T> visit, Action<DamagedJournalException> onDamage)
    {
        var results = new List<T>();
        foreach (var key in keys)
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
        return Identified(idOrName) ?? Newest(idOrName) ?? throw Unknown(idOrName);
    }

    /// <summary>Every sweep of a name, the oldest first.</summary>
    public List<SweepOutline> Named(string name, Action<DamagedJournalException> onDamage) =>
        ForEachReadable(Outline, onDamage).FindAll(sweep => sweep.Name == name);

    /// <summary>
    /// The keys of the sweeps whose last order is to run and that have not finished. It reads no other sweep's events.
    /// </summary>
    public List<string> Ordered() =>
    [
        .. events.Database.Query(
            row => Streams.KeyOf(row.GetString(0)),
            $"""
            SELECT persistence_id FROM journal AS ordered
            WHERE persistence_id >= @p0 AND persistence_id < @p1 AND manifest = '{nameof(SweepOrdered)}'
                AND NOT EXISTS (
                    SELECT 1 FROM journal
                    WHERE persistence_id = @p2 || substr(ordered.persistence_id, length(@p0) + 1)
                        AND manifest = '{nameof(SweepFinished)}')
                AND NOT EXISTS (
                    SELECT 1 FROM journal
                    WHERE persistence_id = ordered.persistence_id AND sequence_number > ordered.sequence_number)
            """,
            Streams.AllSweeps.From,
            Streams.AllSweeps.To,
            Streams.Progress("")),
    ];

    public SweepOutline Outline(string key) =>
        TryOutline(key) ?? throw new DamagedJournalException(Streams.Sweep(key), 1, "it is missing");

    public SweepOutline? TryOutline(string key) => Definition<SweepDefined>(key)?.ToOutline();

    public SweepSource Source(SweepOutline sweep) => Definition<SweepFilesStored>(sweep.Key)?.ToSource()
        ?? throw new DamagedJournalException(Streams.Sweep(sweep.Key), 2, "it is missing");

    /// <summary>The sweep as its file describes it, for playing it. Readers take <see cref="Plans"/>.</summary>
    public SweepPlan Plan(SweepOutline sweep, Catalog catalog) => SweepPlan.Reopen(Source(sweep), sweep, catalog);

    public StoredPlans Plans(SweepOutline sweep, Catalog catalog) => new(this, sweep, catalog);

    /// <summary>The games of each stored block, in plan order, without reading the blocks.</summary>
    public IEnumerable<GameRange> StoredGames(SweepOutline sweep) => StoredGames(sweep.Key, new(0, sweep.Games));

    /// <summary>The same, of the blocks that begin among some games.</summary>
    public IEnumerable<GameRange> StoredGames(string key, GameRange games) =>
        BlockHeaders(key, games).Select(header => Streams.GamesOf(header.Stream));

    /// <remarks>The few other events are read, so that a block under a damaged manifest is not passed over.</remarks>
    public IEnumerable<EventHeader> BlockHeaders(string key, GameRange games) => events
        .Headers(Streams.Matches(key, games))
        .Where(header => header.Type == nameof(BlockPlayed) || events.Read(header) is BlockPlayed);

    public long CountGames(SweepOutline sweep, bool isFinished) =>
        isFinished && !sweep.StopsEarly ? sweep.Games : StoredGames(sweep).Sum(games => games.Count);

    /// <summary>The stored blocks that begin among some games, in plan order.</summary>
    public IEnumerable<StoredEvent<BlockPlayed>> Blocks(string key, GameRange games) =>
        events.Read<BlockPlayed>(Streams.Matches(key, games));

    /// <summary>Unpacks only those that hold a wanted pairing.</summary>
    public IEnumerable<PlayedBlock> BlocksWith(string key, GameRange games, Predicate<Pairing> isWanted) =>
        Blocks(key, games)
            .Where(stored => stored.Event.ToSegments().Exists(segment => isWanted(segment.Pairing)))
            .Select(Unpack);

    /// <summary>The block that holds a game, if that has been played.</summary>
    public PlayedBlock? BlockOf(string key, long game) => HeaderOfBlockWith(key, game) is { } header
        ? Unpack(new StoredEvent<BlockPlayed>(header, (BlockPlayed)events.Read(header)))
        : null;

    /// <inheritdoc cref="BlockOf"/>
    public EventHeader? HeaderOfBlockWith(string key, long game)
    {
        var upToGame = Streams.Matches(key, new GameRange(0, game + 1));
        var last = events.Last(upToGame, nameof(BlockPlayed));
        if (last is not null && game < Streams.GamesOf(last.Stream).End)
        {
            return last;
        }

        // It may be there under a damaged manifest.
        events.Check(upToGame with { From = last is null ? upToGame.From : StreamRange.Only(last.Stream).To });
        return null;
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

    /// <summary>The version of a learner's model that a generation plays with, or null before the first.</summary>
    public Model? Model(string key, GenerationPlan generation, string learner)
    {
        var stream = Streams.Learner(key, generation.Tournament.Index, generation.Tournament.IndexOfLearner(learner));
        return generation.ModelVersion(learner) is > 0 and var version ? Model(stream, version) : null;
    }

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

    /// <summary>An id ends with the first half of its key, so the index finds either.</summary>
    private SweepOutline? Identified(string text) => text.Length < SweepOutline.IdDigits
        ? null
        : events.Headers(Streams.SweepsWithKeyFrom(text[^SweepOutline.IdDigits..]))
            .Concat(events.Headers(StreamRange.Only(Streams.Sweep(text))))
            .Where(header => header.Sequence == 1)
            .Select(header => Outline(Streams.KeyOf(header.Stream)))
            .FirstOrDefault(sweep => sweep.Id == text || sweep.Key == text);

    private Exception Unknown(string idOrName)
    {
        DamagedJournalException? damaged = null;
        var sweeps = ForEachReadable(Outline, damage => damaged = damage);
        var known = sweeps.Select(sweep => sweep.Name).Distinct().Concat(sweeps.Select(sweep => sweep.Id));
        var cause = sweeps.Count > 0
            ? Spelling.Unknown("sweep", idOrName, known)
            : $"unknown sweep {Spelling.Quote(idOrName)}. This journal holds no sweeps.";
        return (Exception?)damaged ?? new InputException($"{events.Database.Name}: {cause}");
    }

    /// <summary>An older sweep must not stand in for a damaged one of its name, whose file still tells that.</summary>
    private SweepOutline? Newest(string name)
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
