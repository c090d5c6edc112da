using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>Reliability in money: all that a machine costs to buy and keep, per year of its service.</summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record LifetimeCost : Method
{
    [Money]
    public required Figure Price { get; init; }

    [Money(Min = 0)]
    public required Figure Costs { get; init; }

    [Years(Above = 0)]
    public required Figure Life { get; init; }

    private protected override Figure Calculate(Worksheet sheet) => (Price + Costs) / Life;
}
