using System.Numerics;
using DistSim.Core.Randomness;
using DistSim.Solvers.Search;
using DistSim.Solvers.Search.Files;

namespace DistSim.Solvers.Tests.Search;

public sealed class RationalTests
{
    [Fact]
    public void Operators_AgreeWithBigIntegersAroundOverflow()
    {
        var rng = new Rng(1);
        for (var trial = 0; trial < 5000; trial++)
        {
            var (a, b, c, d) = (Draw(), BigInteger.Abs(Draw()) + 1, Draw(), BigInteger.Abs(Draw()) + 1);
            d = rng.Happens(0.3) ? b : d;
            var (x, y) = (Rational.Of(a, b), Rational.Of(c, d));

            Assert.Equal(Text((a * d) + (c * b), b * d), $"{x + y}");
            Assert.Equal(Text((a * d) - (c * b), b * d), $"{x - y}");
            Assert.Equal(Text(a * c, b * d), $"{x * y}");
            Assert.Equal((a * d).CompareTo(c * b), x.CompareTo(y));
            Assert.Equal(Rational.Of(a * c, b * d).GetHashCode(), (x * y).GetHashCode());
            Assert.Equal(Text(2 * a * c, b * d), $"{Rational.Dot([0, x, x], [y, y, y])}");
            Assert.Equal([x, y], Rational.Aligned([x, y]));
            Assert.Equal((double)a / (double)b, x.ToDouble(), 1e-14 * Math.Abs((double)a / (double)b));
        }

        BigInteger Draw() =>
            (((BigInteger)(long)rng.NextBits() << 4) >> (rng.Happens(0.5) ? rng.Below(68) : 3 + rng.Below(3)));

        static string Text(BigInteger top, BigInteger bottom) => BigInteger.GreatestCommonDivisor(top, bottom) is var by
            && bottom == by ? $"{top / by}" : $"{top / by}/{bottom / by}";
    }

    [Theory]
    [InlineData("0.1", "1/10")]
    [InlineData("-.5", "-1/2")]
    [InlineData("+3.", "3")]
    [InlineData("2.5E-3", "1/400")]
    [InlineData("1.5 / -6", "-1/4")]
    [InlineData("1/0", "")]
    [InlineData("-", "")]
    [InlineData("1e999999", "")]
    [InlineData("1/2/3", "")]
    public void Parse_IsExact(string text, string fraction) => Assert.Equal(fraction, $"{ExactNumbers.Parse(text)}");
}
