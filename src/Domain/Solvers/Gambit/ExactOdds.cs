using System.Globalization;
using System.Numerics;

namespace DistSim.Solvers.Gambit;

/// <summary>Spells a chance move's probabilities so that they sum to exactly 1, as Gambit demands.</summary>
internal static class ExactOdds
{
    /// <summary>Fractions whose common denominator is longer are so only by coincidence.</summary>
    private const int MostDenominatorBits = 256;

    /// <summary>Short fractions if those sum to 1, and else decimals, whose largest takes up the rounding.</summary>
    public static string[] Spell(double[] odds)
    {
        if (SumToOneAsFractions(odds))
        {
            return Array.ConvertAll(odds, GambitText.Number);
        }

        var texts = Array.ConvertAll(odds, GambitText.Decimal);
        var largest = Array.IndexOf(odds, odds.Max());
        var others = texts.Where((_, index) => index != largest).Select(Parse).ToList();
        var places = others.Select(other => other.Places).Append(1).Max();
        var rest = others.Aggregate(
            BigInteger.Pow(10, places),
            (left, other) => left - (other.Digits * BigInteger.Pow(10, places - other.Places)));
        var digits = rest.ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        texts[largest] = digits.Insert(digits.Length - places, ".");
        return texts;
    }

    private static bool SumToOneAsFractions(double[] odds)
    {
        var (sum, common) = (BigInteger.Zero, BigInteger.One);
        foreach (var probability in odds)
        {
            if (GambitText.Fraction(probability) is not var (top, bottom)
                || common.GetBitLength() > MostDenominatorBits)
            {
                return false;
            }

            var (numerator, denominator) = (new BigInteger(top), new BigInteger(bottom));
            var factor = denominator / BigInteger.GreatestCommonDivisor(common, denominator);
            common *= factor;
            sum = (sum * factor) + (numerator * common / denominator);
        }

        return sum == common;
    }

    /// <summary>A decimal as its digits and its decimal places: 1.5e-07 is 15 and 8.</summary>
    private static (BigInteger Digits, int Places) Parse(string text)
    {
        var parts = text.Split('e');
        var exponent = parts is [_, var power] ? int.Parse(power, CultureInfo.InvariantCulture) : 0;
        var places = parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0;
        return (BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture), places - exponent);
    }
}
