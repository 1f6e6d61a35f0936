using System.Diagnostics;
using Akka.Actor;
using DistSim.Core.Play;

namespace DistSim.Actors.Players;

/// <summary>
/// Runs one player's strategy in every lane of a match. A turn is this actor's until it has answered.
/// </summary>
internal sealed class PlayerActor : UntypedActor
{
    private static readonly Decided Answer = new();

    public static Props Props { get; } = Producer.Of(() => new PlayerActor());

    protected override void OnReceive(object message)
    {
        if (message is Turn turn)
        {
            var began = Stopwatch.GetTimestamp();
            turn.Decide();
            turn.Spent += Stopwatch.GetElapsedTime(began);
            Sender.Tell(Answer, Self);
        }
        else
        {
            Unhandled(message);
        }
    }

    internal sealed record Decided;
}
