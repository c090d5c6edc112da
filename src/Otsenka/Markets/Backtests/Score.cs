using Otsenka.Markets.Model;
using Otsenka.Statistics;

namespace Otsenka.Markets.Backtests;

/// <summary>How near a method's values came to prices that it had not seen. Errors are shares of the price.</summary>
/// <param name="Count">How many assets it valued.</param>
/// <param name="MedianError">Half of the values miss by less.</param>
/// <param name="MeanLogError">The mean of |ln(value / price)|, in which large misses count too.</param>
/// <param name="Within10">The share of values within 10% of the price.</param>
/// <param name="Within20">The share within 20%.</param>
/// <param name="Coverage">The share of prices inside the interval; null for a method without one.</param>
/// <param name="MedianRatio">The median of value over price.</param>
/// <param name="Cod">
/// The coefficient of dispersion, in percent (IAAO, "Standard on Ratio Studies", as are the next two).
/// </param>
/// <param name="Prd">The price-related differential.</param>
/// <param name="Prb">The price-related bias; null where all assets are worth the same.</param>
public sealed record Score(
    int Count,
    double MedianError,
    double MeanLogError,
    double Within10,
    double Within20,
    double? Coverage,
    double MedianRatio,
    double Cod,
    double Prd,
    double? Prb
)
{
    /// <summary>Null where nothing was valued.</summary>
    internal static Score? Of(IEnumerable<(PriceRange? Estimate, double Price)> trials)
    {
        (PriceRange Range, double Price)[] valued =
        [
            .. trials.Where(trial => trial.Estimate is not null).Select(trial => (trial.Estimate!.Value, trial.Price)),
        ];
        if (valued.Length == 0)
            return null;
        var ratios = Array.ConvertAll(valued, trial => trial.Range.Value / trial.Price);
        var median = Sample.Median(ratios);
        var weightedMeanRatio = valued.Sum(trial => trial.Range.Value) / valued.Sum(trial => trial.Price);
        return new(
            Count: valued.Length,
            MedianError: Sample.Median(ratios.Select(ratio => Math.Abs(ratio - 1))),
            MeanLogError: ratios.Average(ratio => Math.Abs(Math.Log(ratio))),
            Within10: Within(0.1),
            Within20: Within(0.2),
            Coverage: CoverageOf(valued),
            MedianRatio: median,
            Cod: 100 * ratios.Average(ratio => Math.Abs(ratio - median)) / median,
            Prd: ratios.Average() / weightedMeanRatio,
            Prb: PriceRelatedBias(valued, median)
        );

        double Within(double share) => ratios.Average(ratio => Math.Abs(ratio - 1) <= share + 1e-12 ? 1 : 0);
    }

    private static double? CoverageOf((PriceRange Range, double Price)[] valued)
    {
        var bounded = Array.FindAll(valued, trial => double.IsFinite(trial.Range.Low + trial.Range.High));
        if (bounded.Length == 0)
            return null;
        return bounded.Average(trial => trial.Range.Low <= trial.Price && trial.Price <= trial.Range.High ? 1 : 0);
    }

    // The change in the ratio, as a share of its median, with each doubling of what an asset is worth.
    private static double? PriceRelatedBias((PriceRange Range, double Price)[] valued, double medianRatio)
    {
        var points = valued.Select(trial =>
        {
            var worth = (trial.Range.Value / medianRatio + trial.Price) / 2;
            var ratio = trial.Range.Value / trial.Price;
            return (Math.Log2(worth), ratio / medianRatio - 1);
        });
        return PlainTrend.Line(points)?.Slope;
    }
}
