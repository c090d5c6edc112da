using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Analysis;

/// <summary>One point of a series: a value or a price, at a time or an age.</summary>
public sealed record SeriesPoint : Row
{
    [Time]
    public Figure? Time { get; init; }

    [Quantity]
    public Figure? Value { get; init; }

    [Money, OfAnyDate]
    public Figure? Price { get; init; }
}

/// <summary>Fits a trend to a series and reads it at another time.</summary>
[Method(Topic.Statistics, Work.Kovalev2003)]
public sealed record TrendForecast : Method
{
    private const int MostPoints = 1000;

    // Times beyond this are calendar years or the like, which are counted from the first as 1, 2, 3.
    private const double LatestPeriod = 200;

    public required Rows<SeriesPoint> Series { get; init; }

    public TrendModel Model { get; init; }

    [Time]
    public Figure? At { get; init; }

    [Number(Min = 3)]
    public int? Last { get; init; }

    /// <summary>True where the times are ages of used machines, so that the curve should fall.</summary>
    public bool ByAge { get; init; }

    [Quantity]
    public Figure? Ceiling { get; init; }

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    private protected override Figure Calculate(Worksheet sheet)
    {
        var points = Window(sheet);
        var unit = (points[0].Price ?? points[0].Value)!.Unit;
        double[] times = [.. points.Select((point, i) => point.Time?.Value ?? i + 1)];
        double[] y = [.. points.Select(point => (point.Price ?? point.Value)!.Value)];
        var shift = times[0] > LatestPeriod ? times[0] - 1 : 0;
        var horizon = At ?? times[^1] + 1;
        var t = Array.ConvertAll(times, time => time - shift);
        var at = sheet.Show("period", shift == 0 ? horizon : horizon - shift, Unit.None);

        var fits = Enum.GetValues<TrendModel>()
            .Select(model => TrendFit.Of(model, t, y))
            .OfType<TrendFit>()
            .Where(each => at > 0 || !TrendFit.NeedsPositiveTime(each.Model))
            .ToList();
        var fit = fits.Find(each => each.Model == Model) ?? throw Unfit(sheet, Math.Min(t[0], at.Value), y);
        sheet.Grid(
            "models",
            ["model", "r-squared", "chance"],
            fits.Select(each =>
                GridRow.Of(sheet.Texts.Term(each.Model), each.RSquared, each.Significance) with
                {
                    Style = each == fit ? RowStyle.Strong : RowStyle.Normal,
                }
            )
        );

        var solver = sheet.Texts["solver", sheet.Texts.Term(Model)];
        Figure[] coefficients =
        [
            .. fit.Coefficients.Select(
                (value, i) => sheet.Show(sheet.Solved($"{(char)('a' + i)}", value, Unit.None, solver))
            ),
        ];
        sheet.Show(sheet.Solved("r-squared", fit.RSquared, Unit.None, solver));
        if (Model == TrendModel.Exponential)
            sheet.Show(sheet.Solved("log-r-squared", fit.FittedRSquared, Unit.None, solver));

        var used = ByAge && unit.IsMoney;
        var forecast = sheet.Show(
            "result",
            fit.Curve(coefficients, at).Allowing(used ? Allowance.MarketDepreciation : Allowance.None),
            unit
        );
        sheet.Require(!unit.IsMoney || forecast > 0, "forecast-not-positive", nameof(At), forecast);
        if (used)
            sheet.Gives(KindOfValue.Market, approach: Approach.Comparison);
        Bound(sheet, forecast, fit.Margin(at.Value, Confidence.Value));

        var curve = Figures.Series.Curve(
            sheet.Texts.Term(Model),
            Math.Min(times[0], horizon.Value),
            Math.Max(times[^1], horizon.Value),
            time => fit.At(time - shift)
        );
        Doubt(sheet, fit, forecast, [.. curve.Points.Select(point => point.Y)]);
        sheet.WarnIf(Math.Max(at.Value - t[^1], t[0] - at.Value) > (t[^1] - t[0]) / 2, "far-forecast");
        sheet.Add(
            new Chart(
                sheet.Texts["series"],
                sheet.Texts["time"],
                sheet.Texts["value"],
                [
                    curve,
                    new(
                        sheet.Texts["series"],
                        SeriesKind.Points,
                        points.Select((point, i) => new Point(times[i], y[i], Place: point.Place))
                    ),
                    new(sheet.Texts["result"], SeriesKind.Highlight, [new(horizon.Value, forecast.Value)]),
                ]
            )
        );
        return forecast;
    }

    // The points that are fitted, in order of time.
    private SeriesPoint[] Window(Worksheet sheet)
    {
        var timed = Series[0].Time is not null;
        var priced = Series[0].Price is not null;
        foreach (var point in Series)
            sheet.Require(
                point.Time is not null == timed && point.Price is not null == priced && point.Value is null == priced,
                "uneven-series",
                point.Place
            );
        sheet.Require(timed || Series.Count == Series.All.Count, "gap-in-series", nameof(Series));
        sheet.Require(!ByAge || (timed && At is not null), "age-needed", nameof(At));

        SeriesPoint[] points = [.. Series.OrderBy(point => point.Time?.Value).TakeLast(Last ?? int.MaxValue)];
        sheet.Require(points.Length <= MostPoints, "series-too-long", nameof(Series), MostPoints);
        var numbers = points.Index().ToDictionary(point => point.Item.Number, point => (int?)point.Index + 1);
        sheet.Grid(
            "series",
            ["time", "value"],
            Series.All.Select(point =>
                point.Shown(
                    (object?)point.Time ?? numbers.GetValueOrDefault(point.Number),
                    point.Price ?? point.Value
                ) with
                {
                    Style = numbers.ContainsKey(point.Number) ? RowStyle.Normal : RowStyle.Unused,
                }
            )
        );
        return points;
    }

    private RefusalException Unfit(Worksheet sheet, double earliest, double[] y) =>
        y.Length <= TrendFit.CoefficientsOf(Model)
            ? sheet.Refuse("series-too-short", nameof(Series), y.Length, TrendFit.CoefficientsOf(Model) + 1)
        : TrendFit.NeedsPositiveTime(Model) && earliest <= 0 ? sheet.Refuse("time-not-positive", nameof(Model))
        : TrendFit.NeedsPositiveValues(Model) && y.Min() <= 0 ? sheet.Refuse("values-not-positive", nameof(Model))
        : sheet.Refuse("curve-undetermined", nameof(Model));

    private void Bound(Worksheet sheet, Figure forecast, double half)
    {
        var inLogarithms = Model == TrendModel.Exponential;
        var solver = sheet.Texts["margin-solver", Confidence];
        var margin = inLogarithms
            ? sheet.Solved("log-margin", half, Unit.None, solver)
            : sheet.Solved("margin", half, forecast.Unit, solver);
        sheet.Interval = new(
            sheet.Show("low", inLogarithms ? forecast / Exp(margin) : forecast - margin, forecast.Unit),
            sheet.Show("high", inLogarithms ? forecast * Exp(margin) : forecast + margin, forecast.Unit),
            Confidence.Value
        )
        {
            Kind = IntervalKind.Prediction,
        };
    }

    private void Doubt(Worksheet sheet, TrendFit fit, Figure forecast, double[] curve)
    {
        sheet.WarnIf(fit.Significance > 1 - Confidence.Value, "trend-not-significant", Confidence);
        sheet.WarnIf(Ceiling is not null && forecast > Ceiling, "above-ceiling", forecast, Ceiling);
        sheet.WarnIf(
            ByAge && (curve.Min() <= 0 || curve.Zip(curve.Skip(1)).Any(pair => pair.Second > pair.First * (1 + 1e-12))),
            "implausible-age-curve"
        );
    }
}
