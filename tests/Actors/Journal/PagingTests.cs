using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Actors.Tests.Journal;

public sealed class PagingTests : IDisposable
{
    private readonly TestJournal _journal = new();
    private readonly IDisposable _writing;

    public PagingTests() => _writing = _journal.Database.OpenToWrite()!;

    public void Dispose()
    {
        _writing.Dispose();
        _journal.Dispose();
    }

    [Theory]
    [InlineData(500, 1, 0)]
    [InlineData(700, 1, 0)]
    [InlineData(700, 3, 0)]
    [InlineData(3, 1, 900_000)]
    [InlineData(1, 1, 3_000_000)]
    public void Read_GivesEachEventOnceAndInOrder_AcrossPages(int count, int from, int padding)
    {
        foreach (var stream in (string[])["s/d", "t/outside", "s/b", "s/a", "s/c"])
        {
            Append(stream, count, padding);
        }

        var read = _journal.Sweeps.Events.Read<SweepFailed>(StreamRange.Under("s/"), from);

        Assert.Equal(
            "abcd".SelectMany(name => Enumerable.Range(from, count - from + 1).Select(at => $"s/{name} {at}")),
            read.Select(stored => stored.Event.Reason.TrimEnd()));
    }

    [Theory]
    [InlineData(1500, 0)]
    [InlineData(3, 1_500_000)]
    public void Read_OfWhatIsDeletedMeanwhile_FailsRatherThanEndsEarly(int count, int padding)
    {
        Append("s/a", count, padding);

        var error = Assert.Throws<JournalException>(() => _journal.Sweeps.Events
            .Read<SweepFailed>(StreamRange.Under("s/"))
            .Sum(stored => stored.Header.Sequence == 1 ? _journal.Database.Execute("DELETE FROM journal") : 0));

        Assert.Contains("deleted", error.Message);
    }

    private void Append(string stream, int count, int padding)
    {
        foreach (var numbers in Enumerable.Range(1, count).Chunk(100))
        {
            var events = numbers.Select(at => new SweepFailed { Reason = $"{stream} {at}".PadRight(padding) });
            Assert.True(_journal.Sweeps.Events.TryAppend(stream, numbers[0] - 1, [.. events]));
        }
    }
}
