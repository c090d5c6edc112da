using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Prices each difference from two comparables that differ in nothing else, and adjusts them all by those amounts.
/// </summary>
[Method(Topic.Comparison, Work.Shabeka2010)]
public sealed record PairedSales : ComparisonMethod
{
    // The search for pairs is quadratic, and so many comparables call for a regression.
    private const int MostComparables = 100;
    private const double UsualSpread = 0.1;

    [NamesKey]
    public required IReadOnlyList<string> Elements { get; init; }

    public Rows<SalesPair> Pairs { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(
            Comparables.Count <= MostComparables,
            "too-many-to-pair",
            nameof(Comparables),
            Comparables.Count,
            MostComparables
        );
        Comparison.Elements.RequireOfSubject(sheet, Elements);
        var offers = Adjust(sheet, fewest: Elements.Count + 1, Elements);
        Comparison.Elements.Require(sheet, Elements, offers);

        var pairing = new Pairing(sheet, Elements, offers.Used, Pairs);
        var prices = offers.Used.ToDictionary(
            offer => offer,
            offer =>
                sheet.Name(
                    "paired-price",
                    Sum([offer.Price, .. Elements.Select((_, element) => pairing.Amount(offer, element))]),
                    index: offer.Row.Number
                )
        );
        foreach (var (offer, price) in prices)
            sheet.Require(price > 0, "paired-price-not-positive", offer.Row.Place, offer.Row.Title, price);
        offers.Show(
            Elements,
            [
                .. Elements.Select(
                    (key, element) =>
                        new ResultColumn(sheet.Texts["amount-for", Characteristics.LabelOf(key).Name], offer =>
                            offer.IsUsed ? pairing.Amount(offer, element) : null
                        )
                ),
                new(sheet.Texts["paired-price"], prices.GetValueOrDefault),
            ]
        );

        var mean = MeanPrice.Show(sheet, [.. prices.Values], offers.Allows);
        sheet.Note("pairs-agree-by-construction");
        var low = Min(prices.Values);
        var high = Max(prices.Values);
        sheet.WarnIf(high / low - 1 > UsualSpread, "adjusted-prices-differ", low, high);
        if (high / low - 1 > 1e-9)
            sheet.Interval = new(sheet.Show("price-low", low), sheet.Show("price-high", high))
            {
                Kind = IntervalKind.AdjustedPrices,
            };
        return mean.Value;
    }
}

/// <summary>The two comparables, by their numbers, from which the appraiser prices one difference.</summary>
public sealed record SalesPair : Row
{
    [NamesKey]
    public required string Element { get; init; }

    [Number(Min = 1)]
    public required int First { get; init; }

    [Number(Min = 1)]
    public required int Second { get; init; }
}
