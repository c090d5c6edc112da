using Otsenka.Figures;
using Otsenka.Markets.Comparables;
using Otsenka.Methods.Analysis;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// The mean adjusted price of identical comparables, once the sample has lost the extremes that make it unreliable.
/// </summary>
[Method(Topic.Comparison, Work.Shabeka2010)]
public sealed record DirectComparison : ComparisonMethod
{
    private const int MostComparables = 15;

    [Share(Above = 0)]
    public Figure MaxVariation { get; init; } = SampleFilter.UsualLimit;

    public Trimming Trim { get; init; }

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    public SampleChecks? Checks { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var offers = Adjust(sheet, SampleFilter.Fewest);
        Checks?.DropOutliers(sheet, offers, SampleFilter.Fewest);
        var given = offers.Used;
        var filter = SampleFilter.Run([.. given.Select(offer => offer.Price.Value)], Trim, MaxVariation.Value);
        sheet.Require(!filter.LacksMode, "no-mode", nameof(Trim));
        sheet.Require(
            filter.IsReliable,
            "too-scattered",
            nameof(Comparables),
            MeanPrice.Percent(filter.Variation),
            MaxVariation
        );
        MeanPrice.Trim(sheet, given, filter);
        offers.Show();

        var used = offers.Used;
        sheet.WarnIf(
            used.Length < given.Length,
            "sample-trimmed",
            given.Length - used.Length,
            given.Length,
            MaxVariation
        );
        sheet.WarnIf(used.Length > MostComparables, "many-comparables", used.Length, MostComparables);
        var mean = MeanPrice.Show(sheet, [.. used.Select(offer => offer.Price)], offers.Allows);
        var margin = mean.Bound(sheet, Confidence);
        Checks?.Judge(sheet, used, mean.Value, margin);
        Agreement.Check(sheet, used.Select(offer => offer.Price), mean.Value);
        mean.Chart(sheet, offers);
        return mean.Value;
    }
}
