using System.Collections.Concurrent;
using DistSim.Core.Bots;
using DistSim.Core.Input;
using DistSim.Core.Parameters;

namespace DistSim.Outside;

/// <summary>
/// Keeps a sweep to one version of each bot. A file is hashed again only when its size or time has changed, so it can
/// be checked before each process starts and before each block is stored.
/// </summary>
internal sealed class BotFiles
{
    private readonly ConcurrentDictionary<(string Folder, CodeFile File), Stamp> _matched = new();

    /// <exception cref="InputException">One of its files is not as it was when the sweep began.</exception>
    public void RequireUnchanged(Bot bot, string folder)
    {
        if (bot.Files.FirstOrDefault(file => !IsUnchanged(bot, folder, file)) is { } changed)
        {
            var hint = bot.ArgumentFiles.Contains(changed) ? " If the bot writes it, list it under 'outputs'." : "";
            throw new InputException(
                bot.Position,
                $"{Spelling.Quote(changed.Path)} in {folder} is missing, or is not as it was when the sweep began." +
                hint);
        }
    }

    private bool IsUnchanged(Bot bot, string folder, CodeFile file)
    {
        var stamp = CodeFolder.StampOf(folder, file.Path);
        if (_matched.TryGetValue((folder, file), out var matched))
        {
            // An argument that only grows is a log.
            if (stamp == matched || (bot.ArgumentFiles.Contains(file) && stamp.Bytes > matched.Bytes
                && CodeFolder.HashStart(folder, file.Path, matched.Bytes) == file.Hash))
            {
                return true;
            }
        }

        var isUnchanged = CodeFolder.Hash(folder, file.Path) == file.Hash;
        if (isUnchanged)
        {
            _matched[(folder, file)] = stamp;
        }

        return isUnchanged;
    }
}
