using Otsenka.Figures;
using Otsenka.Methods.Comparison;
using Otsenka.Methods.Depreciation;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Aircraft;

/// <summary>
/// The mean of the prices of like aircraft, each moved to the subject's wear. Salvage does not wear, so it is set
/// aside.
/// </summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AircraftComparison : Method
{
    // Kovalev, under formula (7.3.57).
    private const double MostWear = 0.95;

    public required Rows<AircraftSale> Comparables { get; init; }

    [Share]
    public required Figure Wear { get; init; }

    [Money(Min = 0)]
    public required Figure Salvage { get; init; }

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Market, approach: Approach.Comparison);
        sheet.Require(Comparables.Count >= 2, "too-few-comparables", nameof(Comparables), Comparables.Count, 2);
        foreach (var sale in Comparables)
        {
            sheet.Require(sale.Wear <= MostWear, "comparable-worn-out", sale.Place, sale.Title, sale.Wear);
            sheet.Require(!sale.OtherUse, "put-to-other-use", sale.Place, sale.Title);
            sheet.Require(sale.Price > sale.Salvage, "price-within-salvage", sale.Place, sale.Title);
        }
        var offers = Offers.Checked(
            sheet,
            Allowance.MarketDepreciation,
            Comparables.All.Select(sale =>
                Offer.Of(
                    sheet,
                    sale,
                    [sheet.Name("wear-factor", WearAdjustment.Factor(Wear, sale.Wear), Unit.None, sale.Number)],
                    before: [sheet.Name("less-salvage", -sale.Salvage, index: sale.Number)],
                    after: [Salvage, sale.Extras]
                )
            )
        );
        offers.Show(
            null,
            new(sheet.Texts["comparables.wear"], offer => ((AircraftSale)offer.Row).Wear, Wear),
            new(sheet.Texts["comparables.weight"], offer => ((AircraftSale)offer.Row).Weight)
        );
        var value = Comparables.All(sale => sale.Weight is null)
            ? MeanPrice.Conclude(sheet, offers, Confidence)
            : Weighted(sheet, offers);
        Agreement.Check(sheet, offers.Used.Select(offer => offer.Price), value);
        return value;
    }

    private Figure Weighted(Worksheet sheet, Offers offers)
    {
        var given = Comparables.Select(sale =>
            sale.Weight ?? throw sheet.Refuse("comparable-unweighted", sale.Place, sale.Title)
        );
        var weights = Weights.Checked(sheet, given, nameof(Comparables));
        Figure[] prices = [.. offers.Used.Select(offer => offer.Price)];
        var mean = MeanPrice.Show(
            sheet,
            prices,
            offers.Allows,
            Sum(weights.Zip(prices, (weight, price) => weight * price)) / Sum(weights)
        );
        mean.Chart(sheet, offers);
        return mean.Value;
    }
}

/// <summary>
/// The sale or offer of an aircraft, with its physical wear and what it would fetch as parts and scrap.
/// </summary>
public sealed record AircraftSale : Comparable
{
    [Share(Below = 1)]
    public required Figure Wear { get; init; }

    [Money(Min = 0)]
    public required Figure Salvage { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public Figure? Extras { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public Figure? Weight { get; init; }

    public bool OtherUse { get; init; }
}
