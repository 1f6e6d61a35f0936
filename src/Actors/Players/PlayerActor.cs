using Akka.Actor;
using DistSim.Core.Play;

namespace DistSim.Actors.Players;

/// <summary>
/// Runs one player's strategy or bot in every lane of a match. A turn is this actor's until it has answered. While it
/// waits for a bot, its thread serves other actors.
/// </summary>
internal sealed class PlayerActor : UntypedActor
{
    private static readonly Decided Answer = new();

    protected override void OnReceive(object message)
    {
        if (message is not Turn turn)
        {
            Unhandled(message);
            return;
        }

        // This clock is coarse and nearly free, and its errors cancel over a block's turns.
        var began = Environment.TickCount64;
        if (turn.Spec.Bot is not null)
        {
            AskBot(turn, began);
            return;
        }

        turn.Decide();
        Reply(turn, began);
    }

    private void AskBot(Turn turn, long began) => RunTask(async () =>
    {
        await turn.DecideAsync();
        Reply(turn, began);
    });

    private void Reply(Turn turn, long began)
    {
        turn.Spent += TimeSpan.FromMilliseconds(Environment.TickCount64 - began);
        Context.Parent.Tell(Answer, Self);
    }

    internal sealed record Decided;
}
