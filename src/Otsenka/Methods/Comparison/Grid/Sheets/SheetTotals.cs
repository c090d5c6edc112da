using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>The foot of an appraiser's own grid: its weights, and the totals and the value that it states.</summary>
internal sealed class SheetTotals
{
    // A conclusion in round figures is taken as rounded by no more than this.
    private const double MostRounded = 0.025;

    // Half of the last digit of a weight such as 0.33.
    private const double HalfPercent = 0.005;
    private readonly GridSheet sheet;
    private readonly SheetWalk walk;
    private readonly double weightScale;

    public SheetTotals(GridSheet sheet, SheetWalk walk)
    {
        this.sheet = sheet;
        this.walk = walk;
        Weights = sheet.Lines.FindLast(line =>
            line.Kind == LineKind.Weight && sheet.Comparables.Any(at => line.Cells[at].Numeral is not null)
        );
        var numbers = sheet
            .Comparables.Select(at => Weights is null ? null : sheet.Number(Weights, at))
            .OfType<double>()
            .ToList();
        weightScale =
            numbers.Sum() > 50 || sheet.Comparables.Any(at => Weights?.Cells[at].Text.Contains('%') == true) ? 0.01 : 1;
        WeightsRounding = numbers.Sum(number =>
            Math.Min(HalfPercent, PrintedPrecision.OfDecimals(number) * weightScale)
        );
    }

    public SheetLine? Weights { get; }

    /// <summary>How far from 100% the weights may sum because they are shown rounded.</summary>
    public double WeightsRounding { get; }

    public double? WeightAt(int position) => Weights is null ? null : sheet.Number(Weights, position) * weightScale;

    public void Check()
    {
        if (walk.Prices.Count == 0)
            return;
        foreach (var line in sheet.Lines)
        {
            foreach (var at in Enumerable.Range(0, line.Cells.Length).Where(at => line.Cells[at].Numeral is not null))
                Check(line, at);
        }
    }

    private void Check(SheetLine line, int at)
    {
        var isComparable = sheet.Comparables.Contains(at);
        var beside = isComparable ? LineKind.Attribute : sheet.KindAt(at);
        if (line.Kind == LineKind.Variation || beside == LineKind.Variation)
            CheckShare(line, at, Variations());
        else if (line.Kind == LineKind.Weight && !isComparable)
            CheckShare(line, at, [1, walk.Prices.Keys.Sum(each => WeightAt(each) ?? 0)]);
        else if (
            line.Kind == LineKind.Value
            || (!isComparable && line.Kind is LineKind.WeightedPrice)
            || IsValueBeside(line, at, beside)
        )
            CheckValue(line, at);
        else if (line.Kind == LineKind.Total && !isComparable)
            CheckTotalOfAll(line, at);
        else if (line.Kind == LineKind.Total)
            CheckTotal(line, at);
        else if (line.Kind == LineKind.WeightedPrice)
            CheckPart(line, at);
    }

    // The value may stand under the last row, or in the subject's cell of the last adjusted price.
    private bool IsValueBeside(SheetLine line, int at, LineKind beside) =>
        beside != LineKind.Attribute
            ? line.Kind == LineKind.AdjustedPrice
                || walk.Amount(line, at) > walk.Prices.Values.Min(price => price.Exact) / 2
                    && sheet.Lines.Count(each => each.Cells[at].Numeral is not null) == 1
            : at == sheet.Subject && line.Kind == LineKind.AdjustedPrice;

    private double Share(int at) =>
        Weights is null
            ? 1.0 / walk.Prices.Count
            : (WeightAt(at) ?? 0) / walk.Prices.Keys.Sum(each => WeightAt(each) ?? 0);

    private void CheckValue(SheetLine line, int at)
    {
        var stated = walk.Amount(line, at)!.Value;
        var prices = walk.Prices;
        var exact = prices.Sum(price => Share(price.Key) * price.Value.Exact);
        var spread = prices.Values.Max(price => price.Exact) - prices.Values.Min(price => price.Exact);
        var slack =
            walk.RoundingOf(line, at, MostRounded)
            + prices.Values.Max(price => price.Slack)
            + (AreWeightsRounded() ? HalfPercent * spread : 0);
        List<double> due = [exact, prices.Sum(price => Share(price.Key) * price.Value.Current)];

        // A plain mean may stand beside the weighted one.
        if (
            new WordPatterns("среднее средняя среднеарифм* average mean").AreIn(Spelling.Words(line.Label))
            && !new WordPatterns("взвешенн* weighted").AreIn(Spelling.Words(line.Label))
        )
            due.Add(prices.Values.Average(price => price.Current));
        walk.Compare(line, at, due.Exists(value => Math.Abs(value - stated) <= slack), exact);
    }

    // Weights in steps of 5% are taken as chosen, and others as worked out and rounded.
    private bool AreWeightsRounded() =>
        walk.Prices.Keys.Any(at => WeightAt(at) is { } weight && Math.Abs(Math.IEEERemainder(weight, 0.05)) > 1e-9);

    private void CheckPart(SheetLine line, int at)
    {
        var stated = walk.Amount(line, at)!.Value;
        if (!walk.Prices.TryGetValue(at, out var price))
            return;
        var slack = walk.RoundingOf(line, at) + price.Slack + (AreWeightsRounded() ? HalfPercent * price.Current : 0);
        walk.Compare(line, at, Math.Abs(Share(at) * price.Current - stated) <= slack, Share(at) * price.Exact);
    }

    private void CheckTotalOfAll(SheetLine line, int at)
    {
        var sum = sheet.Comparables.Sum(each => sheet.Number(line, each) ?? 0);
        var slack = sheet
            .Comparables.Append(at)
            .Sum(each => PrintedPrecision.OfDecimals(sheet.Number(line, each) ?? 0));
        if (Math.Abs(sum - sheet.Number(line, at)!.Value) > slack)
            walk.Disagrees(line, at, sum);
    }

    // Appraisers total their adjustments in several ways, with bargaining or without. Any of them agrees.
    private void CheckTotal(SheetLine line, int at)
    {
        var stated = sheet.Number(line, at)!.Value;
        if (!walk.Prices.TryGetValue(at, out var price))
            return;
        var words = Spelling.Words(line.Label);
        List<double>[] sets =
        [
            price.Changes,
            [.. price.Changes.Where((_, i) => !FactorNames.MentionsBargaining(walk.Adjustments[i].Name))],
        ];
        if (SheetLabel.Counts.AreIn(words))
        {
            int[] counts = [.. sets.Select(changes => changes.Count(change => Math.Abs(change) > 1e-12))];
            if (!counts.Any(count => count == stated))
                walk.Disagrees(line, at, counts[0]);
            return;
        }
        List<double> amounts = [];
        var running = price.Start;
        foreach (var change in price.Changes)
        {
            amounts.Add(running * change);
            running += amounts[^1];
        }
        double[] gross = [.. sets.Select(changes => changes.Sum(Math.Abs)), amounts.Sum(Math.Abs) / price.Start];
        double[] net = [.. sets.Select(Compounded), .. sets.Select(changes => changes.Sum())];
        double[] shares = SheetLabel.Gross.AreIn(words)
            ? [.. gross, .. net.Select(Math.Abs)]
            : [.. net, .. gross, .. net.Select(share => 1 + share)];
        if (line.UnitsAt(at).Currency is null)
            CheckShare(line, at, shares);
        else if (
            !shares.Any(share =>
                Math.Abs(share * price.Start - walk.Amount(line, at)!.Value)
                <= walk.RoundingOf(line, at) + Math.Abs(price.Current - price.Exact) + price.Slack
            )
        )
            walk.Disagrees(line, at, walk.AsIn(line, at, shares[0] * price.Start));
    }

    private static double Compounded(List<double> changes) =>
        changes.Aggregate(1.0, (all, change) => all * (1 + change)) - 1;

    private double[] Variations()
    {
        double[] prices = [.. walk.Prices.Values.Select(price => price.Current)];
        var mean = prices.Average();
        var squares = prices.Sum(price => Math.Pow(price - mean, 2));
        return [Math.Sqrt(squares / prices.Length) / mean, Math.Sqrt(squares / Math.Max(1, prices.Length - 1)) / mean];
    }

    // A share with no percent sign may be a fraction or a percentage.
    private void CheckShare(SheetLine line, int at, double[] due)
    {
        var stated = sheet.Number(line, at)!.Value;
        double[] scales = line.UnitsAt(at).Measure == Units.Percent ? [0.01] : [1, 0.01];
        bool Agrees(double share, double scale) =>
            Math.Abs(stated * scale - share)
            <= Math.Min(HalfPercent, PrintedPrecision.OfDecimals(stated) * scale) + HalfPercent / 2;
        if (!due.Any(share => scales.Any(scale => Agrees(share, scale))))
            walk.Disagrees(line, at, MeanPrice.Percent(due[0]));
    }
}
