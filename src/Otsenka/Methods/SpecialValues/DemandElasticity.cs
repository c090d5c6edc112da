using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.SpecialValues;

/// <summary>The price elasticity of demand between two observations.</summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record DemandElasticity : Method
{
    [Money]
    public required Figure Price { get; init; }

    [Positive]
    public required Figure Quantity { get; init; }

    [Money]
    public required Figure ChangedPrice { get; init; }

    [Number(Min = 0)]
    public required Figure ChangedQuantity { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Price.Value != ChangedPrice.Value, "price-unchanged", nameof(ChangedPrice));
        var quantity = sheet.Show("quantity-change", (ChangedQuantity - Quantity) / Quantity, Unit.Share);
        var elasticity = quantity / sheet.Show("price-change", (ChangedPrice - Price) / Price, Unit.Share);
        sheet.WarnIf(elasticity > 0, "demand-follows-price");
        sheet.Note(
            Abs(elasticity).IsWithin(1, 1) ? "unit-elastic"
            : Abs(elasticity) > 1 ? "elastic"
            : "inelastic"
        );
        return elasticity;
    }
}
