using DistSim.Core.Sweeps;

namespace DistSim.Core.Play;

/// <summary>Divides a block into tables: one for each run of a seating's repetitions, as wide as is allowed.</summary>
internal sealed class TablePlanner(GenerationPlan generation, Block block, int lanes)
{
    private bool[]? _isLeftOut;

    /// <param name="game">The place in the block of a game that need not be played.</param>
    public void LeaveOut(int game) => (_isLeftOut ??= new bool[block.Games])[game] = true;

    public IEnumerable<TablePlan> Tables()
    {
        var offset = 0;
        foreach (var segment in block.Segments)
        {
            var bots = generation.BotsAt(segment.Pairing.Players).ToList();
            var widest = bots.Aggregate(lanes, (most, bot) => Math.Min(most, bot.Bot!.Concurrency ?? most));
            var rotations = segment.Pairing.Rotations;
            for (var rotation = 0; rotation < rotations; rotation++)
            {
                for (var done = 0; done < segment.Repetitions;)
                {
                    var record = offset + (done * rotations) + rotation;
                    var width = CountToPlay(record, rotations, Math.Min(widest, segment.Repetitions - done));
                    if (width > 0)
                    {
                        var seating = segment.Pairing.Seating(rotation);
                        yield return new TablePlan(seating, segment.FirstRepetition + done, width, record, rotations)
                        {
                            HasBots = bots.Count > 0,
                        };
                    }

                    done += Math.Max(1, width);
                }
            }

            offset += segment.Games;
        }
    }

    /// <summary>How many games in a row, up to a limit, have not been left out.</summary>
    private int CountToPlay(int first, int stride, int most)
    {
        var count = _isLeftOut is null ? most : 0;
        while (count < most && !_isLeftOut![first + (count * stride)])
        {
            count++;
        }

        return count;
    }
}
