using Otsenka.Markets.Model.Data;
using Otsenka.Statistics;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>Finds prices that can only be mistakes: a lost or extra zero, a deposit, another currency.</summary>
internal static class AbsurdPrices
{
    // An absurd price is at least so many times above or below what the other listings say.
    private const double LeastRatio = 4;

    // In median residuals: about 5 standard deviations of a normal distribution.
    private const double LeastMedians = 7.5;

    // A price is judged against at least so many others of its model; a rare model may be that dear.
    private const int FewestWitnesses = 2;
    private const int MostNamed = 10;

    /// <summary>Marks each listing by its leave-one-out residual, given the robust deviation of log prices.</summary>
    public static void Mark(TrainingSet training, float[] residuals, double priceSpread, bool[] isAbsurd)
    {
        var sizes = Array.ConvertAll(residuals, residual => (double)Math.Abs(residual));

        // Among few listings one absurd price spoils the residuals of all, but not the spread of the prices themselves.
        var usual = Math.Min(Sample.Median(sizes), priceSpread);
        var limit = Math.Max(Math.Log(LeastRatio), LeastMedians * usual);
        for (var i = 0; i < sizes.Length; i++)
            isAbsurd[i] = sizes[i] > limit && HasWitnesses(training, i, limit);
    }

    /// <summary>A warning that names the first few by their rows and prices, if there are any.</summary>
    public static IEnumerable<Notice> Warnings(TrainingSet training, int[] absurd)
    {
        if (absurd.Length == 0)
            yield break;
        var table = training.Listings.Table;
        var rows = absurd.Select(listing => training.Hierarchy.Rows[listing]).Order().ToList();
        var named = rows.Take(MostNamed)
            .Select(row => TextBook.Common["model-absurd-price", table.LineInFile(row), training.Listings.Prices[row]]);
        yield return new(
            "absurd-prices",
            TextBook.Common["model-absurd-prices", rows.Count, LeastRatio, Text.Join("; ", [.. named])],
            table.PlaceOf(rows[0])
        );
    }

    // Most of the others must be far from it, or it is they and not it that misled the estimate. Where listings are
    // few, those of all models serve.
    private static bool HasWitnesses(TrainingSet training, int listing, double limit)
    {
        var group =
            training.Count < PriceModel.ThinMarket ? training.Hierarchy.Market : training.Hierarchy.Leaves[listing];
        var others = group.Count - 1;
        var far = 0;
        for (var other = group.Start; other < group.End; other++)
            far += Math.Abs(training.LogPrices[other] - training.LogPrices[listing]) > limit / 2 ? 1 : 0;
        return far >= FewestWitnesses && 2 * far > others;
    }
}
