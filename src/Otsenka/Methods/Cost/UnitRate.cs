using Otsenka.Figures;

namespace Otsenka.Methods.Cost;

/// <summary>Cost new from a known rate for a unit of mass, volume, power or capacity.</summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record UnitRate : Method
{
    [Money]
    public required Figure Rate { get; init; }

    [Positive]
    public required Figure Quantity { get; init; }

    [Factor]
    public IReadOnlyDictionary<string, Figure> Factors { get; init; } = new Dictionary<string, Figure>();

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Reproduction);
        return Figure.Product([Rate, Quantity, .. Factors.Values]);
    }
}
