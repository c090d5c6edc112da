using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>Equal loss each year, down to nothing at the end of the life: a baseline for other curves.</summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record StraightLine : AgedMethod
{
    [Money]
    public required Figure NewPrice { get; init; }

    [Years(Above = 0)]
    public required Figure Life { get; init; }

    internal static Figure PercentGood(Figure age, Figure life) => Max(0, 1 - age / life);

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Warn("only-a-baseline");
        var age = AgeOn(sheet);
        var value = AgeCurve.Value(sheet, NewPrice, PercentGood(age, Life).Allowing(Allowance.PhysicalWear));
        sheet.Add(AgeCurve.Chart(sheet, value, age, Life.Value));
        return value;
    }
}
