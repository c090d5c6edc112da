using Otsenka.Figures;
using Otsenka.Statistics;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>What makes a fitted curve doubtful.</summary>
internal static class CurveDoubts
{
    private const int FewPrices = 20,
        FewForModel = 5,
        FewOld = 5,
        MostNamed = 10;
    private const double NearlyNew = 2,
        LowRSquared = 0.5,
        WideInterval = 0.25,
        TrendSignificance = 0.01,
        LeastTrend = 0.01;

    public static IEnumerable<Notice> Of(CurveFit fit)
    {
        var (curve, shape, sample) = (fit.Curve, fit.Curve.Shape, fit.Sample);
        if (curve.NewPrice is null)
            yield return Doubt("curve-old-only", Math.Round(curve.Youngest, 1));
        else if (
            fit.Parameters["new-price"] is { Low: { } low, High: { } high } price
            && high - price.Value > WideInterval * price.Value
        )
            yield return Doubt("curve-new-price-uncertain", Cell.Amount(low).Text, Cell.Amount(high).Text);
        else if (fit.Options.NewPrice is null && curve.Youngest > NearlyNew)
            yield return Doubt("curve-new-price-extrapolated", Math.Round(curve.Youngest, 1));
        if (curve.Count < FewPrices)
            yield return Doubt("curve-few-prices", curve.Count);
        if (fit.RSquared < LowRSquared)
            yield return Doubt("curve-weak", Cell.Percent(Math.Max(0, fit.RSquared)).Text);
        if (shape.IsOnBound)
            yield return Doubt("curve-on-bound");
        if (shape is { Kind: CurveKind.Transition, End: 0 })
            yield return Doubt("curve-no-floor");
        if (shape.Kind is CurveKind.Linear or CurveKind.AmortizationFund && shape.Life < curve.Oldest)
            yield return Doubt("curve-ages-past-life", Math.Round(shape.Life, 1));
        if (
            shape.Kind == CurveKind.Spline
            && double.Lerp(curve.Youngest, curve.Oldest, 0.75) is var old
            && sample.Ages.Count(age => age > old) < FewOld
        )
            yield return Doubt("curve-sparse-old-ages", Math.Round(old, 1));
        if (sample.Members.Count == 1)
            yield break;

        var members = sample
            .Members.Select(
                (member, index) => member with { Rows = Array.FindAll(sample.RowsOf(index), row => fit.Trust[row] > 0) }
            )
            .ToList();
        foreach (
            var (code, holds) in new (string, Func<int[], bool>)[]
            {
                ("curve-model-few-prices", rows => rows.Length < FewForModel),
                ("curve-model-apart", IsApart),
                ("curve-model-trend", Trends),
            }
        )
        {
            if (members.FindAll(member => holds(member.Rows)) is { Count: > 0 } found)
                yield return Doubt(
                    code,
                    found
                        .Take(MostNamed)
                        .Select(member => member.Name)
                        .Concat(found.Count > MostNamed ? ["…"] : [])
                        .ToArray(),
                    found.Count
                );
        }

        Notice Doubt(string code, params object?[] arguments) =>
            new(code, TextBook.Common[code, arguments], new(sample.Listings.Table.Name, Key: curve.Group));

        // A model's rows are in order of age.
        bool IsApart(int[] rows) =>
            rows.Length > 0
            && !members.Exists(other =>
                other.Rows != rows
                && other.Rows.Length > 0
                && sample.Ages[other.Rows[0]] <= sample.Ages[rows[^1]]
                && sample.Ages[rows[0]] <= sample.Ages[other.Rows[^1]]
            );

        bool Trends(int[] rows) =>
            LeastSquares.Fit(
                [Array.ConvertAll(rows, row => sample.Ages[row])],
                Array.ConvertAll(rows, row => sample.LogRatio(row, fit.Fitted[row]))
            )
                is { Slopes: [var slope] }
            && Math.Abs(slope.Value) > LeastTrend
            && slope.P < TrendSignificance;
    }
}
