using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.SpecialValues;

/// <summary>
/// The market value beside the orderly and forced liquidation values, each with the model that gave it.
/// </summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record LiquidationSummary : Method
{
    [Money]
    public required Figure Market { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public Figure? Orderly { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public Figure? Forced { get; init; }

    /// <summary>The terms of sale whose value is the result; without them it is the market value.</summary>
    public SaleTerms? Sale { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        Liquidation.RequireMarket(sheet, Market);
        sheet.Require(Orderly is not null || Forced is not null, "nothing-to-compare", nameof(Forced));
        List<GridRow> rows = [Shown(sheet, null, Market, null, Market.Origin?.Source ?? sheet.Texts["as-given"])];
        var above = Market;
        foreach (var (sale, value) in new[] { (SaleTerms.Orderly, Orderly), (SaleTerms.Forced, Forced) })
        {
            if (value is null)
                continue;
            var discount = sheet.Name(
                sale == SaleTerms.Orderly ? "orderly-discount" : "forced-discount",
                1 - value / Market,
                Unit.Share
            );
            rows.Add(Shown(sheet, sale, value, discount, ModelOf(sheet, sale, value)));
            sheet.WarnIf(value > above, "order-reversed", value.Label?.Name, above.Label?.Name);
            above = value;
        }
        sheet.WarnIf(Orderly is not null && Forced is not null && IsNet(Orderly) != IsNet(Forced), "net-and-gross");
        sheet.Grid("values", ["kind-of-value", "amount", "discount"], rows);

        var result =
            Sale is null ? Market
            : Sale == SaleTerms.Orderly ? Orderly
            : Forced;
        sheet.Require(result is not null, "conclusion-not-given", nameof(Sale));
        sheet.Gives(
            Sale is null ? KindOfValue.Market : KindOfValue.Liquidation,
            Sale is null ? null : Premise.InExchange
        );
        return sheet.Show(result.Named(sheet.Label("result") with { Name = NameOf(sheet, result) }));
    }

    private GridRow Shown(Worksheet sheet, SaleTerms? sale, Figure value, Figure? discount, Text model)
    {
        sheet.Note("found-by", value.Label?.Name, model);
        return GridRow.Of(NameOf(sheet, value), value, discount) with
        {
            Style = sale == Sale ? RowStyle.Strong : RowStyle.Normal,
        };
    }

    private static bool IsNet(Figure value) => value.Allows.HasFlag(Allowance.SellingCosts);

    private static Text NameOf(Worksheet sheet, Figure value) =>
        IsNet(value) ? sheet.Texts["net", value.Label!.Name] : value.Label!.Name;

    private static Text ModelOf(Worksheet sheet, SaleTerms sale, Figure value)
    {
        var place = value.Origin?.Place;
        var terms = value.Allows & Liquidation.AnySale;
        var fits = terms == 0 ? value.Origin?.Basis.Kind is null or KindOfValue.Liquidation : terms == sale.Mark();
        sheet.Require(fits, "other-terms-of-sale", place, value.Label?.Name);
        return terms != 0
            ? Text.Join("; ", Liquidation.ModelsBehind(value))
            : value.Origin?.Source ?? throw sheet.Refuse("model-unnamed", place, value.Label?.Name);
    }
}
