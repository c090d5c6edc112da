using Otsenka.Figures;

namespace Otsenka.Methods.SpecialValues;

/// <summary>Liquidation value by a discount that the appraiser judges and justifies.</summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record LiquidationDiscount : Method
{
    [Money]
    public required Figure MarketValue { get; init; }

    public required SaleTerms Sale { get; init; }

    [Share]
    public required Figure Discount { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        Liquidation.RequireUndiscounted(sheet, MarketValue);
        sheet.WarnIf(Discount.Origin?.Source is null, "discount-unjustified");
        sheet.WarnIfUnusual(Discount, 0, 0.6);
        sheet.Show("loss", MarketValue * Discount);
        return Liquidation.Result(sheet, MarketValue * (1 - Discount), Sale, sheet.Texts["judged"]);
    }
}
