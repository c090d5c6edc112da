using Otsenka.Figures;
using Otsenka.Methods.Comparison;
using Otsenka.Statistics;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Analysis;

/// <summary>A test that excludes extreme prices.</summary>
public enum OutlierTest
{
    Grubbs,

    /// <summary>Dixon's r10: one suspect.</summary>
    Dixon,

    /// <summary>Dixon's r11: a suspect at each end.</summary>
    DixonBothEnds,

    /// <summary>Dixon's r20: two suspects at one end.</summary>
    DixonPair,
    TietjenMoore,
}

/// <summary>A critical value of the Tietjen–Moore test.</summary>
public sealed record TietjenMooreLimit : Row
{
    [Number(Min = 1)]
    public required int Suspects { get; init; }

    [Number(Min = 3)]
    public required int Count { get; init; }

    [Positive(Below = 1)]
    public required Figure Limit { get; init; }
}

/// <summary>
/// The checks of a sample of prices, in Kovalev's order (5.1, 5.2): outliers, normality, then the error of the mean.
/// </summary>
public sealed record SampleChecks
{
    // Above this a normal law would give negative prices.
    private const double MostVariation = 0.33;

    public OutlierTest? Outliers { get; init; }

    [Share(Min = 0.001, Max = 0.2)]
    public Figure Significance { get; init; } = 0.05;

    /// <summary>How many of the prices furthest from the mean the Tietjen–Moore test takes together.</summary>
    [Number(Min = 1)]
    public int Suspects { get; init; } = 1;

    [Preset("TietjenMooreLimits")]
    public Rows<TietjenMooreLimit> Limits { get; init; } = [];

    public bool Normality { get; init; } = true;

    [Share(Above = 0)]
    public Figure MaxError { get; init; } = 0.1;

    /// <summary>Shows the outlier test, and returns the positions of the prices that it excludes.</summary>
    internal HashSet<int> Exclude(Worksheet sheet, Figure[] prices) =>
        Outliers is { } test ? new OutlierSearch(sheet, this, test, prices).Run() : [];

    /// <summary>
    /// Drops the offers that the outlier test excludes. Refuses where fewer than <paramref name="fewest"/> are left.
    /// </summary>
    internal void DropOutliers(Worksheet sheet, Offers offers, int fewest)
    {
        var used = offers.Used;
        HashSet<int> outliers = [];
        sheet.ShowIn(Placing.Statistics, () => outliers = Exclude(sheet, Array.ConvertAll(used, offer => offer.Price)));
        foreach (var position in outliers)
            used[position].Drop(sheet.Texts["outlier.reason", sheet.Texts.Term(Outliers!)]);
        sheet.Require(offers.Used.Length >= fewest, "test-leaves-too-few", "Checks");
    }

    /// <summary>Checks the offers that are left, and whether their factors brought them together.</summary>
    internal void Judge(Worksheet sheet, Offer[] offers, Figure mean, Figure margin)
    {
        var prices = Array.ConvertAll(offers, offer => offer.Price);
        sheet.ShowIn(Placing.Statistics, () => Judge(sheet, prices, mean, margin));
        if (offers.Any(offer => offer.Price != offer.Row.Price))
            Converge(sheet, Array.ConvertAll(offers, offer => offer.Row.Price), prices);
    }

    /// <summary>
    /// Checks the prices that are left, whose <paramref name="mean"/> has this <paramref name="margin"/>.
    /// </summary>
    internal void Judge(Worksheet sheet, Figure[] prices, Figure mean, Figure margin)
    {
        if (Sample.IsConstant(Array.ConvertAll(prices, price => price.Value)))
            sheet.Warn("sample-has-no-scatter");
        else if (Normality)
            ScreenNormality(sheet, prices, mean);
        var error = sheet.Show("mean-error", margin / mean, Unit.Share);
        sheet.WarnIf(error > MaxError, "mean-imprecise", error, MaxError);
        sheet.WarnIf(error >= 1, "mean-not-above-zero");
    }

    /// <summary>
    /// Adjustments should bring prices together (Kovalev, 5.3). The quantile is common to both errors, so variations
    /// are compared.
    /// </summary>
    internal static void Converge(Worksheet sheet, Figure[] before, Figure[] after)
    {
        var was = VariationOf(before);
        var now = VariationOf(after);
        sheet.ShowStatistic("variation-before", was, Unit.Share);
        sheet.ShowStatistic("variation-after", now, Unit.Share);
        sheet.WarnIf(now > was + 1e-9, "adjustments-diverge");

        static Figure VariationOf(Figure[] prices) => SampleDeviation(prices) / Mean(prices);
    }

    private static void ScreenNormality(Worksheet sheet, Figure[] prices, Figure mean)
    {
        const int FewestThatCanFail = 5;
        var deviation = sheet.Outputs.GetValueOrDefault("sample-deviation")
            ?? sheet.Show("sample-deviation", SampleDeviation(prices));
        var variation = (deviation / mean).In(Unit.Share);
        sheet.WarnIf(variation > MostVariation, "sample-not-homogeneous");

        var absolute = sheet.ShowStatistic("absolute-deviation", Mean(prices.Select(price => Abs(price - mean))));
        var gap = sheet.ShowStatistic("normality-gap", Abs(absolute / deviation - Math.Sqrt(2 / Math.PI)), Unit.None);
        var limit = sheet.ShowStatistic("normality-limit", 0.4 / Sqrt(prices.Length));
        if (prices.Length < FewestThatCanFail)
            sheet.Note("normality-uninformative", FewestThatCanFail);
        else if (gap >= limit)
            sheet.Warn("sample-not-normal", gap, limit);
        else if (variation <= MostVariation)
            sheet.Note("normality-not-rejected", variation);
    }
}
