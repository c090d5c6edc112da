using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Cost;

/// <summary>The cost new less physical wear, then functional obsolescence, then external: each loss is taken from what the last one left.</summary>
[Method(Topic.Cost, Work.Shabeka2019, Work.Kovalev2003)]
public sealed record DepreciatedCost : Method
{
    [Money]
    public required Figure NewPrice { get; init; }

    [Share]
    public Figure? Physical { get; init; }

    [Share]
    public Figure? Functional { get; init; }

    [Share]
    public Figure? External { get; init; }

    [Money]
    public Figure? LowestOffer { get; init; }

    [Money]
    public Figure? HighestOffer { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        (string Input, string Output, Figure? Share, Allowance Kind)[] losses =
        [
            (nameof(Physical), "physical-loss", Physical, Allowance.PhysicalWear),
            (nameof(Functional), "functional-loss", Functional, Allowance.FunctionalObsolescence),
            (nameof(External), "external-loss", External, Allowance.ExternalObsolescence),
        ];
        sheet.Require(losses.Any(loss => loss.Share is not null), "no-depreciation", nameof(Physical));

        List<Figure> kept = [];
        foreach (var (input, output, share, kind) in losses)
        {
            if (share is null)
                continue;
            var holder = losses.Where(other => other.Kind != kind).Select(other => other.Share).Prepend(NewPrice)
                .FirstOrDefault(figure => figure?.Allows.HasFlag(kind) == true);
            sheet.Require(holder is null, "deducted-twice", input, share.Label?.Name, holder?.Label?.Name, holder?.Origin?.Source);
            sheet.Show(output, Product([NewPrice, .. kept, share]));
            kept.Add(1 - share.Allowing(kind));
        }
        var total = sheet.Show("depreciation-share", 1 - Product(kept), Unit.Share);
        sheet.Show("depreciation", NewPrice * total);

        var value = NewPrice * (1 - total);
        sheet.WarnIf(LowestOffer is not null && value < LowestOffer, "below-offers", value, LowestOffer);
        sheet.WarnIf(HighestOffer is not null && value > HighestOffer, "above-offers", value, HighestOffer);
        return value;
    }
}
