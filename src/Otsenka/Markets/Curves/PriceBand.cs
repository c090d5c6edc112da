using MathNet.Numerics.Statistics;
using Otsenka.Statistics;

namespace Otsenka.Markets.Curves;

/// <summary>
/// Where the price of one machine lies: multiples of the curve at the youngest and the oldest age, geometric between
/// them.
/// </summary>
internal sealed record PriceBand(double YoungLow, double YoungHigh, double OldLow, double OldHigh)
{
    public const double Confidence = 0.8;
    private const int FewestForQuantiles = 30;

    /// <summary>The multiples at <paramref name="position"/>, from 0 at the youngest age to 1 at the oldest.</summary>
    public (double Low, double High) At(double position) =>
        (YoungLow * Math.Pow(OldLow / YoungLow, position), YoungHigh * Math.Pow(OldHigh / YoungHigh, position));

    /// <summary>
    /// From the log ratios of held-out prices to their values: their quantiles where there are enough, else Student's
    /// t.
    /// </summary>
    public static PriceBand Of(double[] residuals, double[] positions, double[] trust)
    {
        var total = trust.Sum();
        if (residuals.Length < FewestForQuantiles)
        {
            var margin =
                Sample.Student(Confidence, Math.Max(1, residuals.Length - 1))
                * Math.Sqrt(Mean(row => residuals[row] * residuals[row]));
            return new(Math.Exp(-margin), Math.Exp(margin), Math.Exp(-margin), Math.Exp(margin));
        }

        // The mean size of a residual is a line in age, kept from vanishing at either end.
        var centre = Mean(row => positions[row]);
        var size = Math.Max(1e-12, Mean(row => Math.Abs(residuals[row])));
        var slope =
            Mean(row => (positions[row] - centre) * Math.Abs(residuals[row]))
            / Math.Max(1e-12, Mean(row => Math.Pow(positions[row] - centre, 2)));
        var young = Math.Max(size / 2, size - slope * centre);
        var old = Math.Max(size / 2, size + slope * (1 - centre));
        double[] scaled = [.. residuals.Select((residual, row) => residual / double.Lerp(young, old, positions[row]))];
        Array.Sort(scaled);
        var low = Math.Min(0, Quantile((1 - Confidence) / 2));
        var high = Math.Max(0, Quantile((1 + Confidence) / 2));
        return new(Math.Exp(low * young), Math.Exp(high * young), Math.Exp(low * old), Math.Exp(high * old));

        double Mean(Func<int, double> of)
        {
            var sum = 0.0;
            for (var row = 0; row < trust.Length; row++)
                sum += trust[row] * of(row);
            return sum / total;
        }

        // Rank (n + 1)·p, which a further price falls below with probability p.
        double Quantile(double share) => SortedArrayStatistics.QuantileCustom(scaled, share, QuantileDefinition.R6);
    }
}
