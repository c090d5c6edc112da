using Otsenka.Figures;
using Otsenka.Methods.Depreciation;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Cost;

/// <summary>
/// The cost new less physical wear, then functional and external obsolescence, each taken from what the last left.
/// </summary>
[Method(Topic.Cost, Work.Shabeka2019, Work.Kovalev2003)]
public sealed record DepreciatedCost : Method
{
    [Money]
    public required Figure NewPrice { get; init; }

    [Money(Min = 0)]
    public Figure? CurableLoss { get; init; }

    [Share, OneWayOf("physical")]
    public Figure? Physical { get; init; }

    [Share, OneWayOf("functional")]
    public Figure? Functional { get; init; }

    [Share, OneWayOf("external")]
    public Figure? External { get; init; }

    [Money(Min = 0), OneWayOf("physical")]
    public Figure? PhysicalLoss { get; init; }

    [Money(Min = 0), OneWayOf("functional")]
    public Figure? FunctionalLoss { get; init; }

    [Money(Min = 0), OneWayOf("external")]
    public Figure? ExternalLoss { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public Figure? Salvage { get; init; }

    [Money]
    public Figure? LowestOffer { get; init; }

    [Money]
    public Figure? HighestOffer { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        Loss[] kinds =
        [
            new("curable", null, CurableLoss, Allowance.PhysicalWear),
            new("physical", Physical, PhysicalLoss, Allowance.PhysicalWear),
            new("functional", Functional, FunctionalLoss, Allowance.FunctionalObsolescence),
            new("external", External, ExternalLoss, Allowance.ExternalObsolescence),
        ];
        Loss[] losses = [.. kinds.Where(loss => loss.Given is not null)];
        sheet.Require(losses.Length > 0, "no-depreciation", nameof(Physical));
        sheet.RequireOnce(
            Functional is null || !ExcessCostObsolescence.RepeatsIn(Functional, NewPrice),
            "build-cost-twice",
            sheet.PlaceOf(nameof(NewPrice))
        );

        if (CurableLoss is not null && (Physical ?? PhysicalLoss) is not null)
            sheet.Note("incurable-of-the-rest");
        List<Figure> kept = [];
        foreach (var loss in losses)
        {
            RefuseRepeated(sheet, loss, losses);
            kept.Add(1 - ShareOf(sheet, loss, [NewPrice, .. kept]).Allowing(loss.Kind));
        }
        var total = sheet.Show("depreciation-share", 1 - Product(kept), Unit.Share);
        sheet.Show("depreciation", NewPrice * total);

        var value = NewPrice * (1 - total);
        sheet.WarnIf((value.Allows & Allowance.MarketDepreciation) == Allowance.PhysicalWear, "only-physical");
        sheet.WarnIf(Salvage is not null && value < Salvage, "below-salvage", value, Salvage);
        sheet.WarnIf(LowestOffer is not null && value < LowestOffer, "below-offers", value, LowestOffer);
        sheet.WarnIf(HighestOffer is not null && value > HighestOffer, "above-offers", value, HighestOffer);
        return value;
    }

    private void RefuseRepeated(Worksheet sheet, Loss loss, Loss[] all)
    {
        var given = loss.Given!;
        var name = given.Label?.Name;
        var place = given.Origin?.Place;
        var holds = given.Allows & Allowance.MarketDepreciation;
        sheet.Require(
            loss.Share is null || loss.Amount is null,
            "share-and-amount",
            place,
            sheet.Texts.Mention(loss.Key),
            sheet.Texts.Mention($"{loss.Key}-loss")
        );
        sheet.Require(
            holds == Allowance.None || holds.HasFlag(loss.Kind),
            "other-kind-of-loss",
            place,
            name,
            given.Origin?.Source
        );
        var holder = all.Where(other => other.Kind != loss.Kind)
            .Select(other => other.Given)
            .Prepend(NewPrice)
            .FirstOrDefault(figure => figure!.Allows.HasFlag(loss.Kind));
        sheet.RequireOnce(holder is null, "deducted-twice", place, name, holder?.Label?.Name, holder?.Origin?.Source);
    }

    // The factors multiply to what the earlier losses have left.
    private static Figure ShareOf(Worksheet sheet, Loss loss, Figure[] factors)
    {
        if (loss.Amount is not { } amount)
        {
            sheet.Show($"{loss.Key}-loss", Product([.. factors, loss.Share]));
            return loss.Share!;
        }
        var left = Product(factors);
        sheet.Require(
            left > 0 && amount <= left,
            "loss-above-base",
            amount.Origin?.Place,
            amount.Label?.Name,
            amount,
            left
        );
        return sheet.Show(loss.Key, sheet.Show($"{loss.Key}-loss", amount) / left, Unit.Share);
    }

    private sealed record Loss(string Key, Figure? Share, Figure? Amount, Allowance Kind)
    {
        public Figure? Given => Share ?? Amount;
    }
}
