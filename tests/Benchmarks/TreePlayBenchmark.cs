using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Randomness;
using DistSim.Games.Leduc;

namespace DistSim.Benchmarks;

/// <summary>Random Leduc under the rules alone, with its moves and deals packed: the ceiling for a sweep.</summary>
internal static class TreePlayBenchmark
{
    private const int Games = 10_000_000;

    public static void Run()
    {
        var game = LeducPoker.Create();
        var rng = new Rng(1);
        var moves = new int[game.Seats];
        var scores = new double[game.Seats];
        var before = Environment.CpuUsage.TotalTime;
        for (var played = 0; played < Games; played++)
        {
            var tape = new TapeWriter();
            var state = game.Start(new RecordingChance(new Rng((ulong)played), tape), story: null);
            while (!state.Waiting.IsEmpty)
            {
                foreach (var seat in state.Waiting)
                {
                    moves[seat] = game.RandomMove(state.View(seat), ref rng);
                    game.Write(moves[seat], tape);
                }

                state.Apply(moves);
            }

            state.Score(SeatSet.None, scores);
        }

        var seconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        Report.Figure("random Leduc without the engine, games a CPU-second", $"{Games / seconds:N0}");
    }
}
