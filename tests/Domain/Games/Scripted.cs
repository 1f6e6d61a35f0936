using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Randomness;

namespace DistSim.Games.Tests;

/// <summary>Players whose moves a test dictates, and the moves of repeated games as strings of initials.</summary>
internal static class Scripted
{
    public static Func<IStrategy<TView, TMove>> Player<TView, TMove>(Func<TView, TMove> choose) =>
        () => new Strategy<TView, TMove>(choose);

    /// <summary>The first letter of each move that a seat played, in capitals.</summary>
    public static string MovesOf(this GameSetting setting, GameRecord record, int seat) => string.Concat(
        setting.Story(record).OfType<RoundPlayed>().Select(round => char.ToUpperInvariant(round.Moves[seat][0])));

    private sealed class Strategy<TView, TMove>(Func<TView, TMove> choose) : IStrategy<TView, TMove>
    {
        public TMove Choose(in TView view, ref Rng rng) => choose(view);
    }
}
