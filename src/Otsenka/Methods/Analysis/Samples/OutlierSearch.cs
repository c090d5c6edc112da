using Otsenka.Figures;
using Otsenka.Statistics;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Analysis;

/// <summary>One run of an outlier test over a sample of prices (Kovalev, 5.1, 5.2 and 7.1).</summary>
internal sealed class OutlierSearch(Worksheet sheet, SampleChecks checks, OutlierTest test, Figure[] prices)
{
    private const string Input = "Checks";
    private const int MostForDixon = 30;
    private readonly int[] rising = [.. Enumerable.Range(0, prices.Length).OrderBy(i => prices[i].Value)];
    private readonly HashSet<int> excluded = [];
    private readonly List<GridRow> rows = [];

    private int[] Left => [.. rising.Where(i => !excluded.Contains(i))];

    private bool IsLevel
    {
        get
        {
            var left = Left;
            return prices[left[0]].Value == prices[left[^1]].Value;
        }
    }

    public HashSet<int> Run()
    {
        var (fewest, most) = test switch
        {
            OutlierTest.Dixon => (3, MostForDixon),
            OutlierTest.DixonBothEnds or OutlierTest.DixonPair => (4, MostForDixon),
            _ => (3, int.MaxValue),
        };
        sheet.Require(
            prices.Length >= fewest,
            "too-few-for-test",
            Input,
            sheet.Texts.Term(test),
            fewest,
            prices.Length
        );
        sheet.Require(prices.Length <= most, "too-many-for-test", Input, most, prices.Length);
        sheet.Require(!IsLevel, "nothing-to-test", Input);

        if (test == OutlierTest.Grubbs)
            Grubbs();
        else if (test == OutlierTest.TietjenMoore)
            TietjenMoore();
        else
            Dixon(test == OutlierTest.DixonPair ? 2 : 1, test == OutlierTest.DixonBothEnds ? 1 : 0);

        sheet.Add(
            new Grid(
                sheet.Texts.Term(test),
                [
                    sheet.Texts["outlier.suspects"],
                    sheet.Texts["outlier-statistic"],
                    sheet.Texts["outlier-limit"],
                    sheet.Texts["outlier.verdict"],
                ],
                rows
            )
        );
        sheet.Require(Left.Length >= 2, "test-leaves-too-few", Input);
        sheet.WarnIf(excluded.Count > 0, "outliers-excluded", Listed(excluded.Order()), sheet.Texts.Term(test));
        sheet.WarnIf(excluded.Count > 0 && IsLevel, "tied-prices");
        return excluded;
    }

    private void Dixon(int suspects, int skipped)
    {
        var limit = Limit(
            CriticalValues.Dixon(prices.Length, suspects, skipped, checks.Significance.Value),
            prices.Length
        );
        foreach (var order in new[] { rising, [.. rising.Reverse()] })
        {
            var end = prices[order[0]];
            var next = prices[order[suspects]];
            var far = prices[order[^(1 + skipped)]];
            if (far.Value != end.Value)
                Judge(order[..suspects], Abs(next - end) / Abs(far - end), limit, excludesAbove: true);
        }
    }

    // Repeated while it finds an outlier, as one may hide the next. Three prices are not tested again: two close ones
    // would condemn the third.
    private void Grubbs()
    {
        bool found;
        do
        {
            var left = Left;
            Figure[] sample = [.. left.Select(i => prices[i])];
            var mean = Mean(sample);
            var deviation = SampleDeviation(sample);
            var suspect = mean - sample[0] > sample[^1] - mean ? left[0] : left[^1];
            var limit = Limit(CriticalValues.Grubbs(left.Length, checks.Significance.Value), left.Length);
            found = Judge([suspect], Abs(prices[suspect] - mean) / deviation, limit, excludesAbove: true);
        } while (found && Left.Length > 3 && !IsLevel);
    }

    private void TietjenMoore()
    {
        var count = checks.Suspects;
        var mean = prices.Average(price => price.Value);
        var limit = checks
            .Limits.FirstOrDefault(row => row.Suspects == count && row.Count == prices.Length && count < prices.Length)
            ?.Limit;
        sheet.Require(limit is not null, "no-tabulated-limit", Input, count, prices.Length);
        sheet.Require(
            limit.Origin?.Kind != OriginKind.Preset || Math.Abs(checks.Significance.Value - 0.05) < 1e-9,
            "tabulated-level-only",
            Input
        );
        sheet.WarnIf(count > 2, "many-suspects");

        int[] furthest = [.. rising.OrderByDescending(i => Math.Abs(prices[i].Value - mean))];
        Judge(
            furthest[..count],
            Squares([.. furthest[count..].Select(i => prices[i])]) / Squares(prices),
            limit,
            excludesAbove: false
        );

        static Figure Squares(Figure[] sample) => sample.Length * Pow(Deviation(sample), 2);
    }

    private Figure Limit(double value, int count) =>
        sheet.Solved(
            "outlier-limit",
            value,
            Unit.None,
            sheet.Texts["outlier.solver", sheet.Texts.Term(test), count, checks.Significance],
            rows.Count + 1
        );

    private bool Judge(int[] suspects, Figure statistic, Figure limit, bool excludesAbove)
    {
        var isOutlier = excludesAbove ? statistic > limit : statistic < limit;
        if (isOutlier)
            excluded.UnionWith(suspects);
        rows.Add(
            GridRow.Of(
                Listed(suspects),
                sheet.Name("outlier-statistic", statistic, Unit.None, rows.Count + 1),
                limit,
                isOutlier ? sheet.Texts["outlier.excluded"] : sheet.Texts["outlier.kept"]
            )
        );
        return isOutlier;
    }

    private Text Listed(IEnumerable<int> positions) => Text.Join("; ", positions.Select(i => prices[i].ToText()));
}
