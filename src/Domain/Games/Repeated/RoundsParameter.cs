using DistSim.Core.Parameters;

namespace DistSim.Games.Repeated;

/// <summary>The <c>rounds</c> setting that every repeated game has.</summary>
internal static class RoundsParameter
{
    private const int MaxRounds = 10_000_000;

    public static Parameter<int> WithDefault(int rounds) =>
        Parameter.Whole("rounds", "The number of rounds in a game.", rounds, min: 1, MaxRounds);
}
