using MathNet.Numerics.Statistics;
using Otsenka.Figures;

namespace Otsenka.Methods.Comparison;

/// <summary>Warns where the comparables that a step shows would lead a reader to another value.</summary>
internal static class Agreement
{
    private const int Fewest = 3;

    // As shares of the value. A gap within the first is lost in rounding, however narrow the interval.
    private const double Negligible = 0.02,
        Far = 0.2;

    /// <param name="sheet">The step's worksheet, with its interval if it has one.</param>
    /// <param name="adjusted">The prices in use, each brought to the subject in full.</param>
    /// <param name="value">The step's result.</param>
    public static void Check(Worksheet sheet, IEnumerable<Figure> adjusted, Figure value)
    {
        double[] prices = [.. adjusted.Select(price => price.Peek)];
        if (prices.Length < Fewest)
            return;
        var median = prices.Median();
        var gap = Math.Abs(median / value.Peek - 1);
        var isOutside = sheet.Interval is { } bounds && (median < bounds.Low.Peek || median > bounds.High.Peek);
        if (gap <= (isOutside ? Negligible : Far))
            return;
        sheet.Warn(
            "comparables-disagree",
            Cell.Amount(median).Text,
            Cell.Amount(value.Peek).Text,
            Cell.Percent(gap).Text,
            sheet.Texts[isOutside ? "median-outside" : "median-far"]
        );
    }
}
