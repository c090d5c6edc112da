using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.SpecialValues;

/// <summary>
/// The customs value of an imported vehicle: a price abroad, and the costs up to the border that it does not hold.
/// </summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record CustomsValue : Method
{
    private const double LeastUsualBase = 0.7;

    public required CustomsBasis Basis { get; init; }

    public string? Reason { get; init; }

    public required Rows<CustomsPrice> Prices { get; init; }

    [Money(Min = 0)]
    public Figure? Delivery { get; init; }

    [Money(Min = 0)]
    public Figure? BuyerCosts { get; init; }

    [Money(Min = 0)]
    public Figure? SellerShare { get; init; }

    public bool PrivateImport { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Basis == CustomsBasis.Transaction || Reason is not null, "basis-unexplained", nameof(Reason));
        sheet.Require(Basis != CustomsBasis.Transaction || Prices.Count == 1, "one-transaction", nameof(Prices));
        foreach (var row in Prices)
            sheet.Require(!row.DutyPaid, "duty-paid-price", row.Place, row.Title);
        sheet.Note("basis-used", sheet.Texts.Term(Basis));
        if (Reason is not null)
            sheet.Note("reason-stated", Reason);
        sheet.Grid(
            "prices",
            ["prices.name", "prices.price"],
            Prices.All.Select(row => row.Shown(row.Title, row.Price))
        );

        var price = sheet.Show("base", Prices is [var only] ? only.Price : Min(Prices.Select(row => row.Price)));
        var value = PrivateImport ? Sum(price, PrivateDelivery(sheet)) : Sum(price, Delivery, BuyerCosts, SellerShare);
        sheet.WarnIf(PrivateImport && (BuyerCosts ?? SellerShare) is not null, "not-for-private-import");
        sheet.WarnIf(!(price / value).IsWithin(LeastUsualBase, 1), "additions-large", (price / value).In(Unit.Share));
        sheet.Gives(KindOfValue.Customs, Premise.InExchange);
        return value;
    }

    private Figure? PrivateDelivery(Worksheet sheet)
    {
        // An amount in another currency keeps its evidence on the figure that was converted.
        var documented = Delivery
            ?.Lineage()
            .Any(figure => figure.Label?.Key == "delivery" && figure.Origin?.Source is not null);
        sheet.WarnIf(documented == false, "delivery-undocumented");
        return documented == true ? Delivery : null;
    }
}

/// <summary>The first three methods of customs valuation, in the order in which they are tried.</summary>
public enum CustomsBasis
{
    Transaction,
    Identical,
    Similar,
}

/// <summary>A price in the country of export.</summary>
public sealed record CustomsPrice : Row
{
    [Money, OfAnyDate]
    public required Figure Price { get; init; }

    public bool DutyPaid { get; init; }
}
