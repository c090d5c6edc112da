using System.ComponentModel;
using MathNet.Numerics.Statistics;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Markets.Backtests;

/// <summary>A backtest as a reader sees it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BacktestExhibits
{
    private const int MostPoints = 1200;

    // In percent: where the chart of errors ends.
    private const int LargestError = 60;

    private static TextBook Texts => TextBook.Common;

    /// <summary>What was tested, how the model did, and the methods side by side.</summary>
    public static IEnumerable<Exhibit> Overview(this Backtest backtest)
    {
        var tested = backtest.Tested;
        yield return new Note(backtest.Design);
        List<(Text Name, Score? Score)> scores =
        [
            .. backtest.Methods.Select(method => (Texts.Term(method), backtest.ScoreOf(method))),
        ];
        if (backtest.ScoreOf(Contender.MarketModel) is { } own)
        {
            yield return new Note(
                Texts[
                    "backtest-verdict",
                    Cell.Percent(own.MedianError).Text,
                    Cell.Percent(own.Within20).Text,
                    new Text(language => Notation.Percent(backtest.Confidence, language)),
                    Cell.Percent(own.Coverage ?? 0).Text
                ]
            );
        }

        // Comparison declines the hard cases, so the model is also scored on those that it takes.
        var taken = tested.Table.RowsWhere(row => backtest.EstimateOf(Contender.MarketComparison, row) is not null);
        if (taken.Count > 0 && taken.Count < tested.Count)
            scores.Add((Texts["backtest-model-on-those"], backtest.ScoreOf(Contender.MarketModel, taken)));
        yield return Grid(
            Texts[backtest.Methods is [Contender.Given] ? "backtest-given" : "backtest-methods"],
            ["method", "count", "error", "within-10", "within-20", "coverage"],
            scores.Select(each => GridRow.Of([each.Name, each.Score?.Count ?? 0, .. Errors(each.Score)]))
        );
        var (ordinary, extreme) = Ordinary(backtest);
        if (extreme > 0)
        {
            var trimmed = backtest.ScoreOf(backtest.MainMethod, ordinary);
            scores.Add((Texts["backtest-trimmed", extreme, Lead(backtest)], trimmed));
        }
        yield return Grid(
            Texts["backtest-ratio-study"],
            ["method", "ratio", "cod", "prd", "prb"],
            [
                .. scores.Select(each => GridRow.Of([each.Name, .. Ratios(each.Score)])),
                GridRow.Of(
                    Texts["backtest-customary"],
                    Span(0.9, 1.1),
                    Span(5, 15),
                    Span(0.98, 1.03),
                    Span(-0.05, 0.05)
                ) with
                {
                    Style = RowStyle.Strong,
                },
            ]
        );
        yield return new Note(Texts["backtest-ratio-meaning"]);
    }

    /// <summary>The first method by class, age and price, with the other methods' errors beside it.</summary>
    public static IEnumerable<Exhibit> Breakdown(this Backtest backtest)
    {
        var others = backtest.OtherMethods;
        var otherColumns = others.Select(method => method == Contender.Trend ? "trend-error" : "comparison-error");
        string[] columns =
        [
            "part",
            "count",
            "error",
            "within-10",
            "within-20",
            "coverage",
            "ratio",
            "cod",
            "prd",
            "prb",
            .. otherColumns,
        ];
        foreach (var (key, parts) in Segments.Of(backtest))
        {
            if (parts.Length > 1)
                yield return Grid(Texts[$"backtest-by-{key}", Lead(backtest)], columns, parts.Select(Row));
        }

        GridRow Row(Segment part)
        {
            var score = backtest.ScoreOf(backtest.MainMethod, part.Rows);
            var otherErrors = others.Select(method => Percent(backtest.ScoreOf(method, part.Rows)?.MedianError));
            return GridRow.Of([part.Name, part.Rows.Length, .. Errors(score), .. Ratios(score), .. otherErrors]);
        }
    }

    /// <summary>The distribution of each method's errors, and the first method's values against the prices.</summary>
    public static IEnumerable<Exhibit> Charts(this Backtest backtest)
    {
        var prices = backtest.Tested.Prices.ToArray();
        Point[] PointsOf(Contender method) =>
            [
                .. Enumerable
                    .Range(0, prices.Length)
                    .Select(row => new Point(prices[row], backtest.EstimateOf(method, row)?.Value ?? 0))
                    .Where(point => point.Y > 0),
            ];

        List<Series> curves = [];
        foreach (var method in backtest.Methods)
        {
            var errors = Array.ConvertAll(PointsOf(method), point => 100 * Math.Abs(point.Y / point.X - 1));
            double PercentWithin(double limit) => 100.0 * errors.Count(error => error <= limit) / prices.Length;
            if (errors.Length > 0)
                curves.Add(Series.Curve(Texts.Term(method), 0, LargestError, PercentWithin));
        }
        yield return new Chart(Texts["backtest-hits"], Texts["backtest-miss"], Texts["backtest-hit-share"], curves);

        // A few absurd prices would squeeze all others into a corner.
        Point[] points = [.. PointsOf(backtest.MainMethod).OrderBy(point => Math.Max(point.X, point.Y))];
        points = points[..(int)Math.Ceiling(points.Length * 0.99)];
        if (points is not [.., var last])
            yield break;
        var every = (points.Length + MostPoints - 1) / MostPoints;
        var top = Math.Max(last.X, last.Y);
        yield return new Chart(
            Texts["backtest-scatter", Lead(backtest)],
            Texts["backtest-price"],
            Texts["backtest-value"],
            [
                new(Texts["backtest-listings"], SeriesKind.Points, points.Where((_, i) => i % every == 0)),
                new(Texts["backtest-exact"], SeriesKind.Line, [new(0, 0), new(top, top)]),
            ]
        );
    }

    // Means of ratios are swamped by a car listed at 1. A ratio is extreme beyond three interquartile ranges, on a log
    // scale.
    private static (List<int> Rows, int Extreme) Ordinary(Backtest backtest)
    {
        double ValueOf(int row) => backtest.EstimateOf(backtest.MainMethod, row)?.Value ?? double.NaN;
        var tested = backtest.Tested;
        double[] logs =
        [
            .. Enumerable.Range(0, tested.Count).Select(row => Math.Log(ValueOf(row) / tested.Prices[row])),
        ];
        double[] sorted = [.. logs.Where(double.IsFinite).Order()];
        var low = SortedArrayStatistics.LowerQuartile(sorted);
        var high = SortedArrayStatistics.UpperQuartile(sorted);
        var margin = 3 * (high - low);
        var rows = tested.Table.RowsWhere(row => logs[row] >= low - margin && logs[row] <= high + margin);
        return (rows, sorted.Length - rows.Count);
    }

    private static Text Lead(Backtest backtest) => Texts.Term(backtest.MainMethod);

    private static Grid Grid(Text title, string[] columns, IEnumerable<GridRow> rows) =>
        new(title, [.. columns.Select(column => Texts[$"backtest-column.{column}"])], [.. rows]);

    private static object[] Errors(Score? score) =>
        [Percent(score?.MedianError), Percent(score?.Within10), Percent(score?.Within20), Percent(score?.Coverage)];

    private static object Percent(double? share) => share is null ? "—" : (object)Cell.Percent(share.Value);

    private static object[] Ratios(Score? score) =>
        [
            Cell.Fixed(score?.MedianRatio, 3),
            Cell.Fixed(score?.Cod, 1),
            Cell.Fixed(score?.Prd, 3),
            Cell.Fixed(score?.Prb, 3),
        ];

    private static Text Span(double from, double to) => Text.Join("…", [Text.Of(from), Text.Of(to)]);
}
