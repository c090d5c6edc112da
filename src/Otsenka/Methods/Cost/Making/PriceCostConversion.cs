using Otsenka.Figures;

namespace Otsenka.Methods.Cost;

/// <summary>A maker's price from its full cost, or the cost from the price.</summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record PriceCostConversion : Method
{
    [Money(Vat = VatRule.Excluded)]
    public Figure? Cost { get; init; }

    [Money(Vat = VatRule.Excluded)]
    public Figure? Price { get; init; }

    [Share]
    public required Figure Profitability { get; init; }

    [Share]
    public required Figure ProfitTax { get; init; }

    [OneOf("DemandMargins")]
    public string? Demand { get; init; }

    [Preset("DemandMargins")]
    public Rows<DemandMargin> Margins { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Cost is null != Price is null, "cost-or-price", nameof(Cost));
        if (Demand is not null)
        {
            var usual = Margins.Pick(Demand, sheet, nameof(Demand));
            var outside = Profitability < usual.Least || Profitability > usual.Most;
            sheet.WarnIf(outside, "margin-unlike-demand", Profitability, usual.Title, usual.Least, usual.Most);
        }
        if (Cost is null)
            return sheet.Show("cost", MakersMargin.Cost(sheet, Price!, ProfitTax, Profitability).WithoutVat());
        sheet.Gives(KindOfValue.Reproduction);
        return sheet.Show("price", MakersMargin.Price(sheet, Cost, ProfitTax, Profitability).WithoutVat());
    }
}

/// <summary>The net profitability of sales that is usual at one level of demand.</summary>
public sealed record DemandMargin : Row
{
    [Share]
    public required Figure Least { get; init; }

    [Share]
    public required Figure Most { get; init; }
}
