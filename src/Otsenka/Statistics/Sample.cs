using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Otsenka.Statistics;

/// <summary>Statistics of a sample of plain numbers.</summary>
internal static class Sample
{
    public static bool IsConstant(IReadOnlyList<double> values) => values.All(value => value == values[0]);

    public static double Median(IEnumerable<double> values) => ArrayStatistics.MedianInplace(values.ToArray());

    /// <summary>The standard deviation with divisor n − 1.</summary>
    public static double Deviation(double[] values) => ArrayStatistics.StandardDeviation(values);

    /// <summary>The coefficient of variation, from the standard deviation with divisor n.</summary>
    public static double Variation(double[] values) =>
        ArrayStatistics.PopulationStandardDeviation(values) / values.Average();

    /// <summary>
    /// The standard deviation as the median absolute deviation tells it, unmoved by a few wild values.
    /// </summary>
    public static double RobustDeviation(IReadOnlyList<double> values)
    {
        const double NormalScale = 1.4826;
        var centre = Median(values);
        return NormalScale * Median(values.Select(value => Math.Abs(value - centre)));
    }

    /// <summary>Pearson's r; 0 where either column is constant.</summary>
    public static double Pearson(double[] first, double[] second) =>
        IsConstant(first) || IsConstant(second) ? 0 : Correlation.Pearson(first, second);

    /// <summary>Student's t for a two-sided interval.</summary>
    public static double Student(double confidence, int freedom) =>
        StudentT.InvCDF(0, 1, freedom, (1 + confidence) / 2);
}
