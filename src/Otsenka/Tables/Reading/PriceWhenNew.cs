using MathNet.Numerics.Statistics;

namespace Otsenka.Tables.Reading;

/// <summary>
/// Tells a list price when new, which is honest evidence, from another reading of today's price: an asset keeps less
/// and less of the first as it ages.
/// </summary>
internal static class PriceWhenNew
{
    private const int FewestRows = 10;
    private const double LeastCorrelation = 0.5;
    private const double LeastSpread = 0.1;
    private const double LeastShareKept = 0.03;
    private const double MostShareKept = 1.1;

    /// <summary>True where the amounts behave as prices when new. Rows with a gap are passed over.</summary>
    public static bool Fits(IEnumerable<(double Price, double Amount, double Age)> rows)
    {
        var known = rows.Where(row => row.Price > 0 && row.Amount > 0 && double.IsFinite(row.Age)).ToList();
        if (known.Count < FewestRows)
            return false;
        var kept = known.ConvertAll(row => Math.Log(row.Price / row.Amount));
        return Math.Exp(kept.Median()) is > LeastShareKept and < MostShareKept
            && kept.InterquartileRange() > LeastSpread
            && Correlation.Spearman(kept, known.Select(row => row.Age)) < -LeastCorrelation;
    }
}
