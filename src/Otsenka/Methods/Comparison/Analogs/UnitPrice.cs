using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>The mean price for a unit of one parameter, times the subject's parameter.</summary>
[Method(Topic.Comparison, Work.Kovalev2003)]
public sealed record UnitPrice : ComparisonMethod
{
    [NamesKey]
    public required string Parameter { get; init; }

    /// <summary>
    /// True where the comparables are alike in construction and not in purpose, so that the result is a reproduction
    /// cost.
    /// </summary>
    public bool CostDriver { get; init; }

    [Share(Above = 0)]
    public Figure MaxVariation { get; init; } = 0.2;

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(NewPrices || !CostDriver, "cost-needs-new-prices", nameof(CostDriver));
        if (NewPrices)
            sheet.Gives(
                CostDriver ? KindOfValue.Reproduction : KindOfValue.Replacement,
                approach: CostDriver ? Approach.Cost : null
            );
        var offers = Adjust(sheet, fewest: 2, Parameter);
        Elements.Require(sheet, [Parameter], offers);
        sheet.Require(
            sheet.Case.Subject[Parameter] is not null,
            "subject-lacks-parameter",
            nameof(Parameter),
            Mention.OfProperty(Parameter)
        );
        var size = Size(sheet, sheet.Case.Subject);
        var sizes = offers.Used.ToDictionary(offer => offer, offer => Size(sheet, offer.Row.Properties));
        var rates = offers.Used.ToDictionary(
            offer => offer,
            offer => sheet.Name("unit-price", offer.Price / sizes[offer], index: offer.Row.Number)
        );
        offers.Show([Parameter], new ResultColumn(sheet.Texts["unit-price"], offer => rates.GetValueOrDefault(offer)));

        // The mean of the ratios, not the ratio of the totals, so that a large machine has no more say than a small
        // one.
        var mean = sheet.Show("mean-unit-price", Mean(rates.Values));
        sheet.ShowStatistic("deviation", SampleDeviation(rates.Values));
        var variation = sheet.Show("variation", SampleDeviation(rates.Values) / mean, Unit.Share);
        sheet.Note("sample-deviation-explained");
        sheet.Require(
            variation <= MaxVariation || !CostDriver,
            "unit-prices-scattered",
            nameof(Comparables),
            variation,
            MaxVariation
        );
        sheet.WarnIf(variation > MaxVariation, "unit-prices-scattered", variation, MaxVariation);
        var least = Min(sizes.Values);
        var most = Max(sizes.Values);
        sheet.WarnIf(size < least || size > most, "size-outside-sample", size, least, most);
        sheet.Note("rough-estimate");
        return (mean * size).Allowing(offers.Allows);
    }

    private Figure Size(Worksheet sheet, Characteristics properties)
    {
        var size = properties.Number(Parameter)!;
        sheet.Require(size > 0, "size-not-positive", properties[Parameter]!.Place, Mention.OfProperty(Parameter));
        return size;
    }
}
