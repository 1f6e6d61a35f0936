using System.Text.Json;
using DistSim.Core.Play;

namespace DistSim.Core.Bots;

/// <summary>One process of a bot, on loan to one seat of one table.</summary>
internal interface IBotChannel
{
    /// <summary>The most to ask for at once, so that a bot that is slow but steady is not late.</summary>
    BatchSize BatchLimit { get; }

    /// <summary>How many batches are worth trying, to learn which game made a larger one fail. At least 2.</summary>
    int MostProbes { get; }

    /// <summary>The end of what the process has written to its standard error.</summary>
    string Errors { get; }

    /// <summary>A number that no other game of this process has had.</summary>
    long NumberGame();

    /// <summary>Sends a line, and gives the line that answers it. That is valid until the next exchange.</summary>
    /// <exception cref="BotException">No answer came, or too much of one.</exception>
    Task<ReadOnlyMemory<byte>> ExchangeAsync(ReadOnlyMemory<byte> batch, BatchSize size);

    /// <summary>Ends the loan of a process that still answers.</summary>
    /// <param name="isSuspect">Whether it reported errors, and so is asked to exit and not used again.</param>
    void Release(bool isSuspect);

    /// <summary>Ends the loan, and the process.</summary>
    Task DiscardAsync(BotException failure);
}

/// <summary>The requests in a batch, of each kind.</summary>
internal readonly record struct BatchSize(int Decisions, int Endings);

/// <summary>What a seat asks to be lent.</summary>
/// <param name="Bot">Who sits there.</param>
/// <param name="Game">The game's <c>kind</c> and settings.</param>
/// <param name="IsFresh">Whether the process must be one that has played nothing.</param>
internal sealed record BotRequest(Bot Bot, JsonElement Game, bool IsFresh);

internal delegate Task<IBotChannel> BotLender(BotRequest request);

/// <summary>A process is of no further use.</summary>
internal sealed class BotException(ForfeitKind kind, string reason) : Exception(reason)
{
    public ForfeitKind Kind => kind;
}
