using Otsenka.Figures;
using Otsenka.Methods.Comparison;
using Otsenka.Wording;

namespace Otsenka.Methods.Ships;

/// <summary>
/// The mean of the prices of like ships, each adjusted for age in money, then by factors, then for equipment.
/// </summary>
[Method(Topic.Ships, Work.Kovalev2003)]
public sealed record ShipComparison : Method
{
    public required Rows<ShipSale> Comparables { get; init; }

    /// <summary>Which way each property improves. The factor of the same name is checked against it.</summary>
    public IReadOnlyDictionary<string, Better> Directions { get; init; } = new Dictionary<string, Better>();

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Market, approach: Approach.Comparison);
        sheet.Require(Comparables.Count >= 2, "too-few-comparables", nameof(Comparables), Comparables.Count, 2);
        var offers = Offers.Checked(
            sheet,
            Allowance.MarketDepreciation,
            Comparables.All.Select(sale =>
                Offer.Of(sheet, sale, [], before: [sale.AgeAdjustment], after: [sale.Extras])
            )
        );
        if (Directions.Count > 0)
        {
            Elements.RequireOfSubject(sheet, [.. Directions.Keys]);
            Elements.Require(sheet, [.. Directions.Keys], offers);
        }
        foreach (var sale in Comparables)
            CheckSigns(sheet, sale);
        offers.Show();
        var value = MeanPrice.Conclude(sheet, offers, Confidence);
        Agreement.Check(sheet, offers.Used.Select(offer => offer.Price), value);
        return value;
    }

    private void CheckSigns(Worksheet sheet, ShipSale sale)
    {
        sheet.WarnIf(
            Lead("year") * sale.AgeAdjustment?.Value < 0,
            "age-adjustment-reversed",
            sale.Title,
            sale.AgeAdjustment
        );
        foreach (var (key, better) in Directions)
        {
            var factor = sale.Factors.GetValueOrDefault(key);
            var lead = better == Better.More ? Lead(key) : -Lead(key);
            sheet.WarnIf(
                lead * (factor?.Value - 1) < 0,
                "factor-reversed",
                sale.Title,
                Mention.OfProperty(key),
                factor
            );
        }

        double? Lead(string key) => sheet.Case.Subject.Number(key)?.Value - sale.Properties.Number(key)?.Value;
    }
}

/// <summary>The sale or offer of a ship. Its amounts are positive where the subject is the better ship.</summary>
public sealed record ShipSale : Comparable
{
    [Money(Min = double.NegativeInfinity)]
    public Figure? AgeAdjustment { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public Figure? Extras { get; init; }
}
