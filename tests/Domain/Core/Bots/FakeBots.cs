using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Core.Bots;
using DistSim.Core.Play;
using DistSim.Core.Randomness;

namespace DistSim.Core.Tests.Bots;

/// <summary>Bots in memory, each of which goes wrong at a move and in a way that its game's seed chooses.</summary>
/// <param name="oneIn">How rare such games are.</param>
/// <param name="luck">Seeds the batches' sizes, and the failures that are no game's fault.</param>
internal sealed class FakeBots(int oneIn, ulong luck)
{
    private readonly Stack<Process> _idle = [];
    private Rng _rng = new(luck);

    /// <summary>Whether they never fail, but make an illegal move where they would. That needs no search.</summary>
    public bool OnlyCheat { get; init; }

    public int Lent { get; private set; }

    private int OneIn => oneIn;

    public Task<IBotChannel> Lend(BotRequest request)
    {
        Lent++;
        var process = !request.IsFresh && _idle.TryPop(out var idle) ? idle : new Process(this);
        process.IsOnTrial = request.IsFresh;
        return Task.FromResult<IBotChannel>(process);
    }

    private sealed class Process(FakeBots bots) : IBotChannel
    {
        private readonly Dictionary<long, (int Seed, int Moves)> _games = [];
        private long _numbered;
        private bool _isTorn;

        public bool IsOnTrial { get; set; }

        public BatchSize BatchLimit { get; } = new(1 << bots._rng.Below(8), 1 << bots._rng.Below(8));

        public int MostProbes { get; } = 2 + bots._rng.Below(20);

        public string Errors => "";

        public long NumberGame() => _numbered++;

        public Task<ReadOnlyMemory<byte>> ExchangeAsync(ReadOnlyMemory<byte> batch, BatchSize size)
        {
            if (!bots.OnlyCheat && !IsOnTrial && bots._rng.Happens(0.01))
            {
                throw new BotException(ForfeitKind.Crash, "by chance");
            }

            var (moves, errors) = (new List<string?>(), new Dictionary<int, string>());
            foreach (var request in JsonNode.Parse(batch.Span)!["requests"]!.AsArray())
            {
                var game = (long)request!["game"]!;
                var (seed, made) = request["start"] is { } start ? ((int)start["seed"]!, 0) : _games[game];
                _games[game] = (seed, made + 1);
                var isDoomed = seed % bots.OneIn == 0 && made == seed / 1000 % 3;
                if (request["legal"] is not JsonArray legal)
                {
                    _games.Remove(game);
                    if (isDoomed && !bots.OnlyCheat)
                    {
                        throw new BotException(ForfeitKind.Crash, "at the end");
                    }
                }
                else if (!isDoomed && !_isTorn)
                {
                    moves.Add((string?)legal[((seed / 7) + made) % legal.Count]);
                }
                else
                {
                    errors[moves.Count] = $"seed {seed}";
                    moves.Add(bots.OnlyCheat ? "cheat" : Fail(seed));
                }
            }

            return Task.FromResult<ReadOnlyMemory<byte>>(JsonSerializer.SerializeToUtf8Bytes(new { moves, errors }));
        }

        public void Release(bool isSuspect)
        {
            bots.Lent--;
            if (!isSuspect)
            {
                bots._idle.Push(this);
            }
        }

        public Task DiscardAsync(BotException failure)
        {
            bots.Lent--;
            return Task.CompletedTask;
        }

        /// <summary>It exits, hangs, or reports an error and may then fail in all its other games.</summary>
        private string? Fail(int seed)
        {
            var way = seed / 100_000 % 4;
            _isTorn |= way == 3;
            return way switch
            {
                0 => throw new BotException(ForfeitKind.Crash, $"seed {seed}"),
                1 => throw new BotException(ForfeitKind.Timeout, $"seed {seed}"),
                _ => null,
            };
        }
    }
}
