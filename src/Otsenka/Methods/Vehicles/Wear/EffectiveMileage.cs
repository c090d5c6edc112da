using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Vehicles;

/// <summary>The mileage that a vehicle's condition implies, whatever its odometer shows.</summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record EffectiveMileage : Method
{
    [Kilometres(Above = 0)]
    public required Figure Life { get; init; }

    [Kilometres, Usual(Max = 5e6)]
    public required Figure RemainingLife { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.WarnIf(RemainingLife > Life, "remaining-above-life", RemainingLife, Life);
        var mileage = sheet.Show("result", Max(0, Life - RemainingLife));
        sheet.Show("wear", (mileage / Life).Allowing(Allowance.PhysicalWear), Unit.Share);
        return mileage;
    }
}
