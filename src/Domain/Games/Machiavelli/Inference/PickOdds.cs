using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Inference;

/// <summary>How likely one seat is, in one draft, to pick each character from whatever it may be offered.</summary>
/// <param name="chances">Gives probabilities by <see cref="Characters.Index"/>, once for each offer.</param>
internal sealed class PickOdds(Func<CharacterSet, double[]> chances)
{
    private static readonly double[][] EvenChances =
        [.. Enumerable.Range(0, byte.MaxValue + 1).Select(bits => Evenly(new CharacterSet((byte)bits)))];

    private readonly Dictionary<byte, double[]> _known = [];

    /// <summary>The odds for a seat of which nothing is known.</summary>
    public static PickOdds Even() => new(EvenAmong);

    public static double[] EvenAmong(CharacterSet offered) => EvenChances[offered.Bits];

    /// <summary>The caller must not change the array.</summary>
    public double[] Among(CharacterSet offered) =>
        _known.TryGetValue(offered.Bits, out var known) ? known : _known[offered.Bits] = chances(offered);

    private static double[] Evenly(CharacterSet offered) =>
        Array.ConvertAll(CharacterSet.All.ToArray(), card => offered.Contains(card) ? 1.0 / offered.Count : 0);
}
