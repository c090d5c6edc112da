using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.SpecialValues;

/// <summary>The present value of a programme of sales, less what the firm owes.</summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record LiquidationSchedule : Method
{
    public required Rows<PlannedSale> Sales { get; init; }

    [Rate(Min = 0)]
    public required Figure Rate { get; init; }

    [Money(Min = 0)]
    public Figure? Liabilities { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        Dictionary<int, Figure> present = [];
        foreach (var sale in Sales)
        {
            sheet.Require(
                !sale.Proceeds.Allows.HasFlag(Allowance.ForcedSale),
                "forced-in-programme",
                sale.Place,
                sale.Title
            );
            var isNet = sale.Proceeds.Allows.HasFlag(Allowance.SellingCosts);
            sheet.RequireOnce(!isNet || sale.Costs is not { Value: > 0 }, "already-net", sale.Place, sale.Title);
            var net = sale.Costs is null ? sale.Proceeds : sale.Proceeds - sale.Costs;
            present[sale.Number] = sheet.Name(
                "present-value",
                net * Annuity.Discount(Rate, sale.Months / 12),
                index: sale.Number
            );
        }
        sheet.Grid(
            "sales",
            ["sales.name", "sales.proceeds", "sales.costs", "sales.months", "present-value"],
            Sales.All.Select(sale =>
                sale.Shown(sale.Title, sale.Proceeds, sale.Costs, sale.Months, present.GetValueOrDefault(sale.Number))
            )
        );

        var assets = sheet.Show("assets", Sum(present.Values));
        var value = Liabilities is null ? assets : assets - Liabilities;
        sheet.WarnIf(value < 0, "programme-falls-short", value);
        var costs = Sales.Any(sale => sale.Costs is { Value: > 0 }) ? Allowance.SellingCosts : Allowance.None;
        return Liquidation.Result(sheet, value.Allowing(costs), SaleTerms.Orderly, sheet.Texts["programme"]);
    }
}

/// <summary>The sale of one asset or lot.</summary>
public sealed record PlannedSale : Row
{
    [Money(Min = 0)]
    public required Figure Proceeds { get; init; }

    [Money(Min = 0)]
    public Figure? Costs { get; init; }

    [Months, Usual(Max = 59, Hint = "months")]
    public required Figure Months { get; init; }
}
