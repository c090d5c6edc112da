using MathNet.Numerics.Distributions;
using MathNet.Numerics.Integration;
using MathNet.Numerics.RootFinding;

namespace Otsenka.Statistics;

/// <summary>
/// Limits that an outlier statistic of a normal sample passes with a given probability, at one end named in advance.
/// </summary>
internal static class CriticalValues
{
    /// <summary>Grubbs's (max − mean) / s, where s has divisor n − 1.</summary>
    public static double Grubbs(int count, double significance)
    {
        var t = StudentT.InvCDF(0, 1, count - 2, significance / count);
        return (count - 1) / Math.Sqrt(count) * Math.Sqrt(t * t / (count - 2 + t * t));
    }

    /// <summary>
    /// Dixon's ratio: the gap under the top one or two <paramref name="suspects"/>, over the range less the
    /// <paramref name="skipped"/> lowest.
    /// </summary>
    public static double Dixon(int count, int suspects, int skipped, double significance) =>
        Brent.FindRoot(ratio => DixonTail(count, suspects, skipped, ratio) - significance, 0, 1, 1e-8);

    // Given the two ends of the range, the values between are independent. The ratio is passed when fewer than
    // `suspects` of them lie in the gap (Dixon, "Ratios involving extreme values").
    private static double DixonTail(int count, int suspects, int skipped, double ratio)
    {
        const int Nodes = 64;
        var inner = count - skipped - 2;
        var orders = (double)count * (count - 1) * (skipped == 1 ? count - 2 : 1);
        // The density is negligible outside these limits, in standard deviations, of the low end and the range.
        return orders * GaussLegendreRule.Integrate(Density, -6.5, 5, 0, 10, Nodes);

        double Density(double low, double range)
        {
            var belowRange = Normal.CDF(0, 1, low);
            var belowGap = Normal.CDF(0, 1, low + range * (1 - ratio));
            var between = belowGap - belowRange;
            var passed = Math.Pow(between, inner);
            if (suspects == 2)
            {
                var inGap = Normal.CDF(0, 1, low + range) - belowGap;
                passed += inner * Math.Pow(between, inner - 1) * inGap;
            }
            return Math.Pow(belowRange, skipped) * Normal.PDF(0, 1, low) * Normal.PDF(0, 1, low + range) * passed;
        }
    }
}
