using Otsenka.Figures;
using Otsenka.Statistics;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>Finds what makes a fitted curve doubtful: in its new price, its shape and its pooled models.</summary>
internal sealed class CurveWarnings(CurveFit fit)
{
    private const int FewPrices = 20;
    private const int FewForModel = 5;
    private const int FewOld = 5;
    private const int MostNamed = 10;
    private const double LowRSquared = 0.5;

    // In years.
    private const double NearlyNew = 2;

    // As a share of the new price.
    private const double WideInterval = 0.25;

    // The old ages begin at this share of the range of ages.
    private const double OldAges = 0.75;

    // A model departs from the common curve if its log ratio to it has so significant a slope, of so much a year.
    private const double TrendSignificance = 0.01;
    private const double LeastTrend = 0.01;

    private MarketCurve Curve => fit.Curve;

    private PriceSample Sample => fit.Sample;

    public IReadOnlyList<Notice> All() => [.. OnNewPrice(), .. OnShape(), .. OnPooledModels()];

    private IEnumerable<Notice> OnNewPrice()
    {
        if (Curve.NewPrice is null)
            return [Warning("curve-old-only", Math.Round(Curve.Youngest, 1))];
        var price = fit.Parameters["new-price"];
        if (price is { Low: { } low, High: { } high } && high - price.Value > WideInterval * price.Value)
            return [Warning("curve-new-price-uncertain", Cell.Amount(low).Text, Cell.Amount(high).Text)];
        if (fit.Options.NewPrice is null && Curve.Youngest > NearlyNew)
            return [Warning("curve-new-price-extrapolated", Math.Round(Curve.Youngest, 1))];
        return [];
    }

    private IEnumerable<Notice> OnShape()
    {
        var shape = Curve.Shape;
        if (Curve.Count < FewPrices)
            yield return Warning("curve-few-prices", Curve.Count);
        if (fit.RSquared < LowRSquared)
            yield return Warning("curve-weak", Cell.Percent(Math.Max(0, fit.RSquared)).Text);
        if (shape.IsOnBound)
            yield return Warning("curve-on-bound");
        if (shape is { Kind: CurveKind.Transition, End: 0 })
            yield return Warning("curve-no-floor");
        if (shape.Kind is CurveKind.Linear or CurveKind.AmortizationFund && shape.Life < Curve.Oldest)
            yield return Warning("curve-ages-past-life", Math.Round(shape.Life, 1));
        var old = double.Lerp(Curve.Youngest, Curve.Oldest, OldAges);
        if (shape.Kind == CurveKind.Spline && Sample.Ages.Count(age => age > old) < FewOld)
            yield return Warning("curve-sparse-old-ages", Math.Round(old, 1));
    }

    private IEnumerable<Notice> OnPooledModels()
    {
        if (Sample.Members.Count == 1)
            return [];
        var models = Sample.Members.Select((member, index) => member with { Rows = TrustedRows(index) }).ToList();
        return
        [
            .. Naming("curve-model-few-prices", models.FindAll(model => model.Rows.Length < FewForModel)),
            .. Naming("curve-model-apart", models.FindAll(model => SharesNoAges(model.Rows, models))),
            .. Naming("curve-model-trend", models.FindAll(model => HasOwnTrend(model.Rows))),
        ];
    }

    // In order of age.
    private int[] TrustedRows(int member) => Array.FindAll(Sample.RowsOf(member), row => fit.Trust[row] > 0);

    private bool SharesNoAges(int[] rows, List<ListingGroup> models) =>
        rows.Length > 0 && !models.Exists(other => other.Rows != rows && OverlapInAge(rows, other.Rows));

    private bool OverlapInAge(int[] rows, int[] others) =>
        others.Length > 0
        && Sample.Ages[others[0]] <= Sample.Ages[rows[^1]]
        && Sample.Ages[rows[0]] <= Sample.Ages[others[^1]];

    private bool HasOwnTrend(int[] rows)
    {
        var ages = Array.ConvertAll(rows, row => Sample.Ages[row]);
        var residuals = Array.ConvertAll(rows, row => Sample.LogRatio(row, fit.Fitted[row]));
        return LeastSquares.Fit([ages], residuals) is { Slopes: [var slope] }
            && Math.Abs(slope.Value) > LeastTrend
            && slope.P < TrendSignificance;
    }

    // One warning that names the first few of the models, if there are any.
    private Notice[] Naming(string code, List<ListingGroup> models)
    {
        if (models.Count == 0)
            return [];
        var names = models.Take(MostNamed).Select(model => model.Name);
        if (models.Count > MostNamed)
            names = names.Append("…");
        return [Warning(code, names.ToArray(), models.Count)];
    }

    private Notice Warning(string code, params object?[] arguments) =>
        new(code, TextBook.Common[code, arguments], new(Sample.Listings.Table.Name, Key: Curve.Group));
}
