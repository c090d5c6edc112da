using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// The exponential trend of adjusted prices in the year of make, or in age (Shabeka et al., example 3.1).
/// </summary>
internal static class YearTrend
{
    private const double LeastFit = 0.7;

    public static Figure Show(
        Worksheet sheet,
        Offers offers,
        Characteristic subject,
        Figure confidence,
        IReadOnlyList<string>? shown = null
    )
    {
        Elements.Require(sheet, [subject.Key], offers);
        Regressor[] time = [Regressor.Numeric(subject.Key)];
        sheet.Require(
            time[0].In(offers.Used).Distinct().Count() > 1,
            "one-year-only",
            nameof(ComparisonMethod.Comparables)
        );
        var trend = PriceRegression.Show(
            sheet,
            offers,
            new(RegressionForm.Exponential, time),
            new([subject]),
            confidence,
            shown
        );

        var loss = sheet.Show(
            "yearly-price-loss",
            1 - Exp(subject.Key == "year" ? -trend.Slopes[0] : trend.Slopes[0]),
            Unit.Share
        );
        sheet.WarnIf(loss <= 0, "older-not-cheaper");
        sheet.WarnIf(trend.Fit.RSquared < LeastFit, "weak-trend", Math.Round(trend.Fit.RSquared, 3), LeastFit);
        return trend.Value;
    }
}
