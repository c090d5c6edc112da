using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.SpecialValues;

/// <summary>How an asset is sold when there is less time than the market needs.</summary>
public enum SaleTerms
{
    /// <summary>A willing seller, limited time, and a chance to prepare the sale.</summary>
    Orderly,

    /// <summary>A compelled seller, an urgent sale and no preparation.</summary>
    Forced,
}

/// <summary>
/// What all models of liquidation value share: where they start, and how their result is marked and named.
/// </summary>
internal static class Liquidation
{
    public const Allowance AnySale = Allowance.OrderlySale | Allowance.ForcedSale;

    public static Allowance Mark(this SaleTerms sale) =>
        sale == SaleTerms.Orderly ? Allowance.OrderlySale : Allowance.ForcedSale;

    public static void RequireMarket(Worksheet sheet, Figure value) =>
        sheet.Require(
            (value.Allows & (AnySale | Allowance.SellingCosts)) == 0
                && value.Origin?.Basis.Kind is null or KindOfValue.Market or KindOfValue.LimitedMarket,
            "liquidation-needs-market",
            value.Origin?.Place,
            value.Origin?.Source
        );

    /// <summary>
    /// As <see cref="RequireMarket"/>, but a step that states its reason may discount for a sale again.
    /// </summary>
    public static void RequireUndiscounted(Worksheet sheet, Figure value)
    {
        if ((value.Allows & (AnySale | Allowance.SellingCosts)) == 0)
            RequireMarket(sheet, value);
        else
            sheet.RequireOnce(false, "liquidation-needs-market", value.Origin?.Place, value.Origin?.Source);
    }

    /// <summary>Shows the result under a name that states the terms of sale and the model.</summary>
    public static Figure Result(Worksheet sheet, Figure value, SaleTerms sale, Text model)
    {
        sheet.Gives(KindOfValue.Liquidation, Premise.InExchange);
        var label = sheet.Label("result") with
        {
            Name = sheet.Texts["liquidation-result", sheet.Texts.Term(sale), model],
        };
        return sheet.Show(value.Allowing(sale.Mark()).Named(label));
    }

    /// <summary>
    /// The names of the results that took <paramref name="value"/> from a market value to what it is.
    /// </summary>
    public static IEnumerable<Text> ModelsBehind(Figure value) =>
        from figure in value.Lineage()
        where figure.Label?.Key == "result" && (figure.Allows & AnySale) != 0
        select figure.Label!.Name;
}
