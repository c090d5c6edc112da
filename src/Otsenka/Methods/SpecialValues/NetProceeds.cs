using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.SpecialValues;

/// <summary>What the seller keeps of a price once the costs of selling are paid.</summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record NetProceeds : Method
{
    [Money(Min = 0)]
    public required Figure Price { get; init; }

    [Share]
    public Figure? CostShare { get; init; }

    public Rows<SellingCost> Costs { get; init; } = [];

    [Money(Min = double.NegativeInfinity)]
    public Figure? Salvage { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.RequireOnce(!Price.Allows.HasFlag(Allowance.SellingCosts), "already-net", sheet.PlaceOf(nameof(Price)));
        sheet.Require(CostShare is not null || Costs.Count > 0, "no-selling-costs", nameof(Costs));
        if (Costs.All.Count > 0)
            sheet.Grid(
                "costs",
                ["costs.name", "costs.amount"],
                Costs.All.Select(cost => cost.Shown(cost.Title, cost.Amount))
            );
        var costs = sheet.Show(
            "selling-costs",
            Sum([CostShare is null ? null : Price * CostShare, .. Costs.Select(cost => cost.Amount)])
        );
        if (Price > 0)
            sheet.WarnIfUnusual(sheet.Show("selling-share", costs / Price, Unit.Share), 0, 0.25);

        var net = Price - costs;
        sheet.WarnIf(net < 0, "sale-loses-money", net);
        sheet.WarnIf(Salvage is not null && net < Salvage, "below-salvage", net, Salvage);
        // Net of costs, a market value is one no longer.
        sheet.Gives(
            (Price.Allows & Liquidation.AnySale) == 0 ? KindOfValue.Special : KindOfValue.Liquidation,
            Premise.InExchange
        );
        return net.Allowing(Allowance.SellingCosts);
    }
}

/// <summary>One cost of selling, such as dismantling or carriage.</summary>
public sealed record SellingCost : Row
{
    [Money(Min = 0)]
    public required Figure Amount { get; init; }
}
