using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Cost;

/// <summary>Reproduction cost of something assembled from units that can be bought.</summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record ComponentSum : Method
{
    public required Rows<PricedComponent> Components { get; init; }

    [Rate(Min = 0), Usual(Max = 10)]
    public Figure? OwnCosts { get; init; }

    [Money(Min = 0, Vat = VatRule.Excluded)]
    public Figure? Assembly { get; init; }

    [Share]
    public Figure? Profitability { get; init; }

    [Share]
    public Figure? ProfitTax { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Reproduction);
        sheet.Require(OwnCosts is null != Assembly is null, "assembly-cost-needed", nameof(OwnCosts));
        sheet.Require(Profitability is null == ProfitTax is null, "margin-incomplete", nameof(Profitability));
        sheet.WarnIf(OwnCosts?.Value is < 0.3 or > 0.4, "own-costs-unusual", OwnCosts);

        var amounts = Components.All.ToDictionary(
            row => row.Number,
            row => sheet.Name("amount", Product(row.Price, row.Quantity), index: row.Number)
        );
        sheet.Grid(
            "components",
            ["name", "components.price", "components.quantity", "amount"],
            Components.All.Select(row => row.Shown(row.Title, row.Price, row.Quantity, amounts[row.Number]))
        );
        var parts = sheet.Show("components-total", Sum(Components.Select(row => amounts[row.Number])));
        var custom = Components.Where(row => row.Custom).Sum(row => amounts[row.Number].Value);
        sheet.WarnIf(custom > parts.Value / 2, "mostly-custom");

        var cost = sheet.Show("cost", OwnCosts is null ? parts + Assembly! : parts * (1 + OwnCosts));
        if (Profitability is not null)
            return MakersMargin.Price(sheet, cost, ProfitTax!, Profitability).WithoutVat();
        sheet.Note("no-profit");
        return cost.WithoutVat();
    }
}

/// <summary>A unit of an assembly, at its price without VAT.</summary>
public sealed record PricedComponent : Row
{
    [Money(Vat = VatRule.Excluded)]
    public required Figure Price { get; init; }

    [Positive]
    public Figure? Quantity { get; init; }

    /// <summary>True for a part that is made to order and has no market price.</summary>
    public bool Custom { get; init; }
}
