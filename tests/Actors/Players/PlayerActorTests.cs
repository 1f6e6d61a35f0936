using System.Collections.Concurrent;
using Akka.Actor.Internal;
using DistSim.Actors.Players;
using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Games;
using DistSim.Games.Dilemma;
using DistSim.Games.RoShamBo;
using DistSim.Games.Trees;
using DistSim.Testing;

namespace DistSim.Actors.Tests.Players;

/// <summary>A fast table may not make a move itself, or ask a player for several at once.</summary>
public sealed class PlayerActorTests : IDisposable
{
    private readonly TestJournal _journal = new();

    public void Dispose() => _journal.Dispose();

    [Fact]
    public Task EveryMove_OnThePlainTable_IsMadeInAPlayerActor() =>
        CheckAsync<DilemmaView, Move>("dilemma", "gradual", "Table`2");

    [Fact]
    public Task EveryMove_OnTheVectorTable_IsMadeInAPlayerActor() =>
        CheckAsync<DilemmaView, Move>("dilemma", "tit-for-tat", "VectorTable");

    [Fact]
    public Task EveryMove_OnTheRoShamBoTable_IsMadeInAPlayerActor() =>
        CheckAsync<RoShamBoView, Hand>("roshambo", "frequency", nameof(RoShamBoTable));

    [Fact]
    public Task EveryMove_OnTheTreeTable_IsMadeInAPlayerActor() =>
        CheckAsync<TreeView, int>("leduc", "equilibrium", nameof(TreeTable));

    [Fact]
    public void TheseAreAllTheTables() => Assert.Equal(
        [nameof(RoShamBoTable), "Table`2", nameof(TreeTable), "VectorTable"],
        new[] { typeof(ITable), typeof(BuiltIn) }.SelectMany(type => type.Assembly.GetTypes())
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(ITable)))
            .Select(type => type.Name)
            .Order());

    private async Task CheckAsync<TView, TMove>(string game, string rival, string table)
    {
        var log = new ConcurrentBag<WatchedTable>();
        var kind = BuiltIn.Catalog.Games.Single(known => known.Name == game);
        var catalog = new Catalog([kind with
        {
            Create = arguments => new WatchedGame(kind.Create(arguments), log),
            Strategies = [.. kind.Strategies.Select(Unwatched)],
        }]);
        var plan = InMemorySweep.Plan($"{{game: {game}, players: [random, {rival}], repetitions: 3}}", catalog);

        // With one lane, a table's seat decides once for each of its moves.
        await _journal.RunAsync(plan, catalog, lanes: 1);

        Assert.Equal(plan.Outline.Games, log.Count);
        Assert.All(log, watched =>
        {
            Assert.Equal(table, watched.Inner.GetType().Name);
            Assert.Equal(watched.MovesOnTape, watched.DecisionsInPlayerActors);
        });

        // Nor may a decision be an empty gesture: without it, the games are not the same.
        var generation = plan.Tournament(0).Generation(0);
        var whole = InMemorySweep.Blocks(generation).Single();
        Assert.NotNull(Record.Exception(() =>
        {
            var play = new BlockPlay(generation, whole.Block, lanes: 1, _ => null);
            for (var steps = 0; play.Step(); steps++)
            {
                Assert.InRange(steps, 0, 10_000);
            }

            Assert.Equal(whole.Summarise().Digest, play.Result.Summarise().Digest);
        }));

        static StrategyKind Unwatched(StrategyKind strategy) => StrategyKind.Of(
            strategy.Name,
            strategy.Summary,
            setup =>
                (Func<IStrategy<TView, TMove>>)strategy.Prepare(setup with { Game = ((WatchedGame)setup.Game).Inner }));
    }

    private sealed class WatchedGame(Game inner, ConcurrentBag<WatchedTable> log) : Game
    {
        public Game Inner => inner;

        public override int Seats => inner.Seats;

        public override bool SeatsDiffer => inner.SeatsDiffer;

        public override double DecisionsPerSeat => inner.DecisionsPerSeat;

        internal override bool TakesBots => false;

        internal override bool Fits(Delegate strategy) => inner.Fits(strategy);

        internal override Replay Replay(GameRecord record, ReplayOptions options) => inner.Replay(record, options);

        internal override ITable OpenTable(TableSetup setup)
        {
            var table = new WatchedTable(inner, inner.OpenTable(setup));
            log.Add(table);
            return table;
        }
    }

    private sealed class WatchedTable(Game game, ITable inner) : ITable
    {
        public ITable Inner => inner;

        public int DecisionsInPlayerActors { get; set; }

        public int MovesOnTape { get; private set; }

        public SeatSet Waiting => inner.Waiting;

        public GameRecords Records
        {
            get
            {
                var records = inner.Records;
                MovesOnTape = game.Replay(records[0], new ReplayOptions(TellsStory: true)).Moves.Count();
                return records;
            }
        }

        public ISeat Seat(int seat) => new WatchedSeat(this, inner.Seat(seat));

        public void Advance() => inner.Advance();
    }

    private sealed class WatchedSeat(WatchedTable table, ISeat inner) : ISeat
    {
        public void Decide()
        {
            var actor = InternalCurrentActorCellKeeper.Current?.Props.Type;
            table.DecisionsInPlayerActors += actor == typeof(PlayerActor) ? 1 : 0;
            inner.Decide();
        }
    }
}
