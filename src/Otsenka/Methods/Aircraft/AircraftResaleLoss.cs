using Otsenka.Figures;
using Otsenka.Methods.Depreciation;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Aircraft;

/// <summary>What an aircraft loses by passing to the second-hand market, apart from its wear.</summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AircraftResaleLoss : AgedMethod
{
    // Kovalev, formula (7.3.53).
    private const double AgeExponent = 0.25;

    [Money]
    public required Figure NewPrice { get; init; }

    [Share]
    public required Figure LeastDiscount { get; init; }

    [Share]
    public required Figure GreatestDiscount { get; init; }

    [Years(Above = 0)]
    public required Figure LongestLife { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(
            LeastDiscount <= GreatestDiscount,
            "discounts-reversed",
            nameof(LeastDiscount),
            LeastDiscount,
            GreatestDiscount
        );
        var age = AgeOn(sheet);
        sheet.WarnIf(Outlives(age, LongestLife), "age-past-life", age, LongestLife);
        var discount = sheet.Show(
            "discount",
            LeastDiscount + (GreatestDiscount - LeastDiscount) * Pow(Min(1, age / LongestLife), AgeExponent),
            Unit.Share
        );
        return (NewPrice * discount).Allowing(Allowance.ExternalObsolescence);
    }
}
