using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>Fitted curves as pictures.</summary>
internal static class CurveCharts
{
    public const int MostOverlaid = 8;
    private const int MostPoints = 1500;

    // Discounted prices are drawn up to this multiple of the greatest trusted price and age.
    private const double Overhang = 1.25;

    private static TextBook Texts => TextBook.Common;

    /// <summary>The curve with its band, in front of <paramref name="prices"/>.</summary>
    public static Chart Of(MarketCurve curve, Text title, params IEnumerable<Series> prices)
    {
        var line = Line(Texts["age-curve"], curve, curve.Shape.At);
        var band = line.Points.Select(point =>
        {
            var (low, high) = curve.Multiples(point.X);
            return new Point(point.X, point.Y * low, point.Y * high);
        });
        return new(
            title,
            Texts["age-axis"],
            PriceAxis(curve),
            [new(Texts["curve-band"], SeriesKind.Band, band), .. prices, line]
        );
    }

    /// <summary>Pooled prices are brought to the level of <paramref name="member"/>, or of the average model.</summary>
    public static Chart Prices(CurveFit fit, MarketCurve? member = null)
    {
        var sample = fit.Sample;
        var curve = member ?? fit.Curve;
        var prices = sample.Each(row =>
            sample.Prices[row]
            / fit.Chosen.Solution.Levels[sample.Member[row]]
            * curve.Shape.Start
            / fit.Curve.Shape.Start
        );
        var used = sample.Where(row => fit.Trust[row] == 1);

        // An absurd price would flatten the picture; the list of discounted rows has them all.
        var top = Overhang * used.Select(row => prices[row]).DefaultIfEmpty().Max();
        var stride = 1 + used.Length / MostPoints;
        var discounted = Array.FindAll(fit.Discounted, row =>
            prices[row] <= top && sample.Ages[row] <= Overhang * curve.Oldest
        );
        var name = stride > 1 ? Texts["curve-some-prices", stride] : Texts["curve-prices"];
        List<Series> series = [new(name, SeriesKind.Points, used.Where((_, i) => i % stride == 0).Select(At))];
        if (discounted.Length > 0)
            series.Add(new(Texts["curve-discounted"], SeriesKind.Unused, discounted.Select(At)));
        return Of(curve, Title(fit, member), series);

        Point At(int row) => new(sample.Ages[row], prices[row], Place: sample.Place(row));
    }

    /// <summary>The largest groups together: in percent good, for those that have it, and in money.</summary>
    public static IEnumerable<Chart> Overlays(IReadOnlyList<MarketCurve> curves)
    {
        if (curves.Where(curve => curve.NewPrice is not null).Take(MostOverlaid).ToList() is { Count: > 1 } young)
        {
            yield return new(
                Texts["curve-overlay-shares"],
                Texts["age-axis"],
                Texts["curve-share-axis"],
                young.ConvertAll(curve =>
                    Line(Text.Plain(curve.Group), curve, age => 100 * curve.Shape.At(age) / curve.Shape.Start)
                )
            );
        }
        yield return new(
            Texts["curve-overlay-prices"],
            Texts["age-axis"],
            PriceAxis(curves[0]),
            [.. curves.Take(MostOverlaid).Select(curve => Line(Text.Plain(curve.Group), curve, curve.Shape.At))]
        );
    }

    private static Text Title(CurveFit fit, MarketCurve? member)
    {
        if (fit.Options.Pool is null)
            return Texts["curve-chart"];
        return member is null ? Texts["curve-pooled-chart"] : Texts["curve-member-chart", member.Group];
    }

    private static Series Line(Text name, MarketCurve curve, Func<double, double> value) =>
        Series.Curve(name, curve.Shape.From, curve.Oldest, value);

    private static Text PriceAxis(MarketCurve curve) =>
        curve.Currency is { } code ? Texts["curve-price-axis", CurrencyName.Of(code)] : Texts["curve-price"];
}
