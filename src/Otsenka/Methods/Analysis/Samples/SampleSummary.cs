using MathNet.Numerics.Distributions;
using Otsenka.Figures;
using Otsenka.Methods.Comparison;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Analysis;

/// <summary>The mean of a list of prices, with its statistics, its interval and the checks of the sample.</summary>
[Method(Topic.Statistics, Work.Kovalev2003)]
public sealed record SampleSummary : Method
{
    [Money]
    public required IReadOnlyList<Figure> Prices { get; init; }

    [Money]
    public IReadOnlyList<Figure> Unadjusted { get; init; } = [];

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    public SampleChecks? Checks { get; init; }

    [Money]
    public Figure? TestPrice { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Prices.Count >= 2, "one-price-only", nameof(Prices));
        sheet.Require(
            Unadjusted.Count == 0 || Unadjusted.Count == Prices.Count,
            "lists-differ",
            nameof(Unadjusted),
            Unadjusted.Count,
            Prices.Count
        );
        var checks = Checks ?? new() { Normality = false, MaxError = ((Figure)0.1).In(Unit.Share) };
        var excluded = checks.Exclude(sheet, [.. Prices]);
        var prices = Kept(Prices);

        var mean = sheet.Show("result", Mean(prices));
        sheet.ShowStatistic("median", Median(prices));
        sheet.ShowIn(Placing.Statistics, () => NoteModes(sheet, prices));
        var deviation = sheet.Show("sample-deviation", SampleDeviation(prices));
        var variation = sheet.Show("variation", deviation / mean, Unit.Share);
        var sample = new MeanPrice(mean, variation, prices) { Details = Placing.Calculation, Shown = deviation };
        checks.Judge(sheet, prices, mean, sample.Bound(sheet, Confidence));
        if (Unadjusted.Count > 0)
            SampleChecks.Converge(sheet, Kept(Unadjusted), prices);
        if (deviation > 0)
            ShowNormalLaw(sheet, new(mean.Value, deviation.Value), excluded);
        return mean;

        Figure[] Kept(IEnumerable<Figure> all) => [.. all.Where((_, i) => !excluded.Contains(i))];
    }

    private static void NoteModes(Worksheet sheet, Figure[] prices)
    {
        var groups = prices.GroupBy(price => price.Value).ToArray();
        var most = groups.Max(same => same.Count());
        Figure[] modes =
        [
            .. groups.Where(same => same.Count() == most).OrderBy(same => same.Key).Select(same => same.First()),
        ];
        if (most == 1)
            sheet.Note("no-mode");
        else if (modes is [var mode])
            sheet.Show("mode", mode);
        else
            sheet.Note("modes", Text.Join("; ", modes.Select(each => each.ToText())));
    }

    private void ShowNormalLaw(Worksheet sheet, Normal law, HashSet<int> excluded)
    {
        if (TestPrice is not null)
            sheet.Show(
                sheet.Solved(
                    "share-below",
                    law.CumulativeDistribution(TestPrice.Value),
                    Unit.Share,
                    sheet.Texts["normal-law"]
                )
            );
        var points = Prices
            .Index()
            .ToLookup(
                price => excluded.Contains(price.Index),
                price => new Point(price.Item.Value, law.Density(price.Item.Value))
            );
        Series[] series =
        [
            Series.Curve(
                sheet.Texts["normal-law"],
                Math.Max(0, law.Mean - 3 * law.StdDev),
                law.Mean + 3 * law.StdDev,
                law.Density
            ),
            new(sheet.Texts["prices"], SeriesKind.Points, points[false]),
            new(sheet.Texts["offer.dropped"], SeriesKind.Unused, points[true]),
        ];
        sheet.Add(
            new Chart(
                sheet.Texts["normal-law"],
                sheet.Texts["offer.price", sheet.Case.Money],
                sheet.Texts["density"],
                [.. series.Where(one => one.Points.Any())]
            )
            {
                Placing = Placing.Statistics,
            }
        );
    }
}
