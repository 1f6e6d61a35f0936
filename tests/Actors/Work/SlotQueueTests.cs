using DistSim.Actors.Work;

namespace DistSim.Actors.Tests.Work;

public sealed class SlotQueueTests
{
    [Fact]
    public void Grant_LetsSweepsTakeTurns()
    {
        var queue = Queue(slots: 5, "a1", "a2", "a3", "a4", "b1", "b2");

        Assert.Equal("a1 b1 a2 b2 a3", Granted(queue));
    }

    [Fact]
    public void Grant_SkipsAWorkerThatStopped_AndReusesItsSlot()
    {
        var queue = Queue(slots: 1, "a1", "a2", "a3");
        Assert.Equal("a1", Granted(queue));

        queue.Forget("a2");
        queue.Forget("a1");

        Assert.Equal("a3", Granted(queue));
    }

    [Fact]
    public void Grant_RunsSuspectWorkAlone()
    {
        var queue = Queue(slots: 3, "a1", "a2!", "a3");

        Assert.Equal("a1", Granted(queue));
        queue.Forget("a1");
        Assert.Equal("a2!", Granted(queue));
        queue.Forget("a2!");
        Assert.Equal("a3", Granted(queue));
    }

    [Fact]
    public void Grant_WaitsForASlowJournal()
    {
        var queue = Queue(slots: 1, "a1", "a2");
        Granted(queue);

        queue.Release("a1", unsavedBytes: 1 << 30);
        Assert.Equal("", Granted(queue));
        queue.Forget("a1");
        Assert.Equal("a2", Granted(queue));
    }

    [Fact]
    public void Grant_LetsWorkThatWaitsForBotsShareAThread_UpToItsClaims()
    {
        var queue = Queue(slots: 1, "a1", "a2");
        foreach (var worker in (string[])["b1", "b2", "b3"])
        {
            queue.Enqueue(worker, new SlotRequest("b", Alone: false) { Claims = [new("decisions", 40, 100)] });
        }

        Assert.Equal("a1 b1 b2", Granted(queue));
        queue.Forget("a1");
        Assert.Equal("a2", Granted(queue));
        queue.Forget("b2");
        Assert.Equal("b3", Granted(queue));
    }

    /// <summary>A worker's first letter is its sweep, and one that ends in '!' asks to be alone.</summary>
    private static SlotQueue<string> Queue(int slots, params string[] workers)
    {
        var queue = new SlotQueue<string>(slots);
        Array.ForEach(workers, worker => queue.Enqueue(worker, new SlotRequest(worker[..1], worker.EndsWith('!'))));
        return queue;
    }

    private static string Granted(SlotQueue<string> queue) =>
        string.Join(' ', queue.Grant().Select(grant => grant.Worker));
}
