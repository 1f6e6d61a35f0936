using System.Diagnostics;
using DistSim.Core.Input;
using DistSim.Core.Play;

namespace DistSim.Actors.Work;

/// <summary>
/// Plays a block that runs a plug-in. A change of threads costs more than a turn, so each call of the guard makes many
/// steps, in which the strategies decide at once. Only bots are left to their player actors.
/// </summary>
internal sealed class GuardedPlay(BlockPlay play, PluginGuard guard)
{
    /// <summary>Other actors on the play thread wait this long.</summary>
    private static readonly TimeSpan Stint = TimeSpan.FromMilliseconds(10);

    private volatile Turn? _deciding;
    private bool _goesOn;

    /// <inheritdoc cref="PluginGuard.HasWalkedAway"/>
    public bool HasWalkedAway => guard.HasWalkedAway;

    /// <summary>As <see cref="BlockPlay.Step"/>, but the turns of strategies have ended when it returns.</summary>
    public bool Step()
    {
        guard.Run(PlayAStint, () => _deciding?.Spec is { } player
            ? $"the strategy {player.Strategy.Name} of the player {Spelling.Quote(player.Name)}"
            : "a plug-in's game, or its preparation of a strategy,");
        return _goesOn;
    }

    private void PlayAStint()
    {
        var began = Stopwatch.GetTimestamp();
        do
        {
            _goesOn = play.Step();
            foreach (var turn in play.Waiting.Where(turn => turn.Spec.Bot is null))
            {
                Decide(turn);
            }
        }
        while (_goesOn && play.Waiting.All(turn => turn.IsEmpty) && Stopwatch.GetElapsedTime(began) < Stint);
    }

    private void Decide(Turn turn)
    {
        var began = Stopwatch.GetTimestamp();
        (_deciding = turn).Decide();
        _deciding = null;
        turn.Spent += Stopwatch.GetElapsedTime(began);
    }
}
