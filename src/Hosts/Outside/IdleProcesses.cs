using System.Diagnostics;
using DistSim.Core.Bots;

namespace DistSim.Outside;

/// <summary>What a process is started from. Seats whose kinds have the same key may share processes.</summary>
/// <param name="Owner">No process serves two owners.</param>
/// <param name="Bot">Its parameters do not matter, since they come with each game.</param>
/// <param name="Folder">Where it runs.</param>
internal sealed record ProcessKind(string Owner, Bot Bot, string Folder)
{
    public string Key { get; } = string.Join(
        '\0', [Owner, $"{Bot.Timeout}", $"{Bot.Startup}", $"{Bot.Shutdown}", $"{Bot.Concurrency}", .. Bot.Command]);
}

/// <summary>The processes that wait for a table, the longest waiting first. Its pool locks it.</summary>
internal sealed class IdleProcesses
{
    private static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(30);

    private readonly List<(ProcessKind Kind, BotProcess Process, long Since)> _idle = [];

    public int Count => _idle.Count;

    public void Add(ProcessKind kind, BotProcess process) => _idle.Add((kind, process, Stopwatch.GetTimestamp()));

    public BotProcess? Take(ProcessKind kind) =>
        TakeAt(_idle.FindLastIndex(idle => idle.Kind.Key == kind.Key && idle.Process.IsUsable));

    /// <summary>
    /// The one that will be missed least: a second of its kind, or else the one that was used last. A round robin goes
    /// through its bots in a cycle, so ending the one that has waited longest would end each just before its turn.
    /// </summary>
    public BotProcess? TakeSpare(IEnumerable<ProcessKind> busy)
    {
        var counts = _idle.Select(idle => idle.Kind).Concat(busy).CountBy(kind => kind.Key).ToDictionary();
        var spare = _idle.FindIndex(idle => counts[idle.Kind.Key] > 1 || !idle.Process.IsUsable);
        return TakeAt(spare >= 0 ? spare : _idle.Count - 1);
    }

    /// <summary>Those of each owner that has neither played nor handed one back for a while.</summary>
    public List<BotProcess> TakeForsaken(IEnumerable<ProcessKind> busy)
    {
        var recent = _idle.Where(idle => Stopwatch.GetElapsedTime(idle.Since) < IdleTime).Select(idle => idle.Kind);
        var active = busy.Concat(recent).Select(kind => kind.Owner).ToHashSet();
        return TakeAll(kind => !active.Contains(kind.Owner));
    }

    public List<BotProcess> TakeAll(Func<ProcessKind, bool> isChosen)
    {
        List<BotProcess> taken = [.. _idle.Where(idle => isChosen(idle.Kind)).Select(idle => idle.Process)];
        _idle.RemoveAll(idle => isChosen(idle.Kind));
        return taken;
    }

    private BotProcess? TakeAt(int index)
    {
        if (index < 0)
        {
            return null;
        }

        var process = _idle[index].Process;
        _idle.RemoveAt(index);
        return process;
    }
}
