using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Cost;

/// <summary>
/// Reproduction cost from the price of a product that is built in the same way, whatever its purpose.
/// </summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record HomogeneousObject : Method
{
    public required MadeProduct Reference { get; init; }

    [Money(Vat = VatRule.Excluded)]
    public required Figure ReferencePrice { get; init; }

    public required MadeProduct Subject { get; init; }

    [Share]
    public required Figure ProfitTax { get; init; }

    [Preset("ProductionScales")]
    public Rows<ProductionScale> Scales { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Reproduction);
        sheet.WarnIf(Reference.Profitability.Value == 0, "reference-not-in-demand");
        var referenceCost = sheet.Show(
            "reference-cost",
            MakersMargin.Cost(sheet, ReferencePrice, ProfitTax, Reference.Profitability)
        );
        var size = sheet.Show("size-factor", Subject.Size / Reference.Size);
        var series = sheet.Show(
            "series-factor",
            Factor(Subject, nameof(Subject)) / Factor(Reference, nameof(Reference))
        );
        var cost = sheet.Show("cost", Product(referenceCost, size, series));
        return MakersMargin.Price(sheet, cost, ProfitTax, Subject.Profitability).WithoutVat();

        Figure Factor(MadeProduct product, string input) => Scales.Pick(product.Scale, sheet, input).Factor;
    }
}

/// <summary>What a product's cost and price depend on. Its size is a mass or a score of complexity.</summary>
public sealed record MadeProduct
{
    [Positive]
    public required Figure Size { get; init; }

    [OneOf("ProductionScales")]
    public required string Scale { get; init; }

    [Share]
    public required Figure Profitability { get; init; }
}

/// <summary>The cost of a product at one scale of production, against that of large batches.</summary>
public sealed record ProductionScale : Row
{
    [Positive(Min = 1)]
    public required Figure Factor { get; init; }
}
