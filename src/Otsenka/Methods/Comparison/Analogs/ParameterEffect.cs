using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>How price follows one parameter, from two machines that differ in nothing else.</summary>
[Method(Topic.Adjustment, Work.Kovalev2003)]
public sealed record ParameterEffect : Method
{
    // Below this gap, ordinary scatter of prices swamps the effect.
    private const double LeastGap = 0.1;

    public required EffectMeasure Find { get; init; }

    public required Rows<SizedPrice> Pair { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Pair.Count == 2, "two-machines-needed", nameof(Pair), Pair.Count);
        var first = Pair[0];
        var second = Pair[1];
        sheet.Require(first.Parameter.Value != second.Parameter.Value, "parameters-equal", second.Place);
        sheet.WarnIf(Abs(Ln(second.Parameter / first.Parameter)) < Math.Log(1 + LeastGap), "parameters-close");
        sheet.Grid(
            "pair",
            ["name", "pair.parameter", "pair.price"],
            Pair.All.Select(row => row.Shown(row.Title, row.Parameter, row.Price))
        );
        if (Find == EffectMeasure.UnitPrice)
            return sheet.Show("unit-price", (second.Price - first.Price) / (second.Parameter - first.Parameter));

        var exponent = sheet.Show("exponent", Ln(second.Price / first.Price) / Ln(second.Parameter / first.Parameter));
        sheet.WarnIf(exponent <= 0 || exponent > 1, "exponent-unusual", exponent);
        return exponent;
    }
}

/// <summary>A machine's price and the one parameter in which it differs from its pair.</summary>
public sealed record SizedPrice : Row
{
    [Positive]
    public required Figure Parameter { get; init; }

    [Money]
    public required Figure Price { get; init; }
}

/// <summary>The two ways to state the effect of a parameter on price.</summary>
public enum EffectMeasure
{
    Exponent,
    UnitPrice,
}
