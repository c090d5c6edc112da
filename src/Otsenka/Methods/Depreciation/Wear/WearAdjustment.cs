using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>A comparable's price, moved from its own physical wear to the subject's.</summary>
[Method(Topic.Adjustment, Work.Kovalev2003)]
public sealed record WearAdjustment : Method
{
    // Where the condition scale turns from "limited" to "poor".
    private const double HeavyWear = 0.75;

    [Money]
    public required Figure Price { get; init; }

    [Share(Below = 1)]
    public required Figure ComparableWear { get; init; }

    [Share]
    public required Figure Wear { get; init; }

    internal static Figure Factor(Figure wear, Figure comparableWear) => (1 - wear) / (1 - comparableWear);

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.RequireOnce(
            ComparableWear > 0 || !Price.Allows.HasFlag(Allowance.PhysicalWear),
            "price-is-worn",
            sheet.PlaceOf(nameof(ComparableWear))
        );
        sheet.WarnIf(ComparableWear > HeavyWear, "worn-comparable", ComparableWear);
        var factor = sheet.Show("factor", Factor(Wear, ComparableWear), Unit.None);
        return (Price * factor).Allowing(Allowance.MarketDepreciation);
    }
}
