using DistSim.Games.Dilemma;

namespace DistSim.Games.Tests.Dilemma;

internal static class DilemmaScript
{
    /// <param name="moves">C or D for each round. Any other letter is an illegal move.</param>
    public static Delegate Playing(string moves) =>
        Scripted.Player<DilemmaView, Move>(view => (Move)"CD".IndexOf(moves[view.Round]));
}
