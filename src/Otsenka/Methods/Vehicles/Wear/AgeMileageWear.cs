using Otsenka.Figures;
using Otsenka.Methods.Depreciation;
using Otsenka.Tables;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Vehicles;

/// <summary>
/// The wear of a road vehicle: 1 − exp(−(a·years + b·thousand km)), with a and b given or fitted to listings.
/// </summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record AgeMileageWear : AgedMethod
{
    [Odometer, FromSubject]
    public required Figure Mileage { get; init; }

    [Number(Min = 0, Max = 1)]
    public Figure? PerYear { get; init; }

    [Number(Min = 0, Max = 0.1)]
    public Figure? PerThousandKm { get; init; }

    public Table? Listings { get; init; }

    [Money]
    public Figure? NewPrice { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var isGiven = Listings is null;
        sheet.Require(
            PerYear is not null == isGiven && PerThousandKm is not null == isGiven,
            "coefficients-or-listings",
            nameof(PerYear)
        );
        sheet.Require(NewPrice is null || !isGiven, "new-price-unused", nameof(NewPrice));
        sheet.WarnIf(
            isGiven && (PerYear!.Origin?.Source is null || PerThousandKm!.Origin?.Source is null),
            "coefficients-unsourced"
        );

        var age = AgeOn(sheet);
        sheet.WarnIf(WearFit.IsMeterBlank(age.Value, Mileage.Value), "mileage-implausible", Mileage, age);
        if (age > 0)
            sheet.Name("annual-mileage", Mileage / age, Unit.Kilometres);
        var fit = isGiven ? null : WearFit.Of(sheet, Listings!, NewPrice);
        var (perYear, perThousand) = fit?.ShowCoefficients() ?? (PerYear!, PerThousandKm!);

        var exponent = sheet.Show("exponent", perYear * age + perThousand * Mileage / WearFit.Thousand, Unit.None);
        // Prices fall for every reason at once, whereas published coefficients are those of physical wear.
        var wear = sheet.Show(
            "result",
            Wear(exponent).Allowing(isGiven ? Allowance.PhysicalWear : Allowance.MarketDepreciation)
        );
        if (fit?.MarginAt(age.Value, Mileage.Value) is { } margin)
            sheet.Interval = new(
                sheet.Name("wear-low", Wear(Max(0, exponent - margin))),
                sheet.Name("wear-high", Wear(exponent + margin)),
                WearFit.Confidence
            );
        return wear;
    }

    private static Figure Wear(Figure exponent) => (1 - Exp(-exponent)).In(Unit.Share);
}
