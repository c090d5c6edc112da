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

    [Share(Above = 0), Usual(Min = 0.2, MayBeWhole = true)]
    public Figure? Ceiling { get; init; }

    [Years(Above = 0), Usual(Max = 1)]
    public Figure? RoundAgeTo { get; init; }

    [Kilometres(Min = 1), Usual(Min = 10, Max = 10_000)]
    public Figure? RoundMileageTo { get; init; }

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
        if (RoundAgeTo is not null)
            age = sheet.Show("rounded-age", Round(age / RoundAgeTo) * RoundAgeTo, Unit.Years);
        var mileage = RoundMileageTo is null
            ? Mileage
            : sheet.Show("rounded-mileage", Round(Mileage / RoundMileageTo) * RoundMileageTo, Unit.Kilometres);
        var fit = isGiven ? null : WearFit.Of(sheet, Listings!, NewPrice);
        var (perYear, perThousand) = fit?.ShowCoefficients() ?? (PerYear!, PerThousandKm!);

        var exponent = sheet.Show("exponent", perYear * age + perThousand * mileage / WearFit.Thousand, Unit.None);
        if (Ceiling is not null && Uncapped(exponent) > Ceiling)
            sheet.Note("held-to-ceiling", Uncapped(exponent), Ceiling);
        // Prices fall for every reason at once, whereas published coefficients are those of physical wear.
        var wear = sheet.Show(
            "result",
            Wear(exponent).Allowing(isGiven ? Allowance.PhysicalWear : Allowance.MarketDepreciation)
        );
        if (fit?.MarginAt(age.Value, mileage.Value) is { } margin)
            sheet.Interval = new(
                sheet.Name("wear-low", Wear(Max(0, exponent - margin))),
                sheet.Name("wear-high", Wear(exponent + margin)),
                WearFit.Confidence
            )
            {
                Kind = IntervalKind.Regression,
            };
        return wear;
    }

    private Figure Wear(Figure exponent) => Ceiling is null ? Uncapped(exponent) : Min(Uncapped(exponent), Ceiling);

    private static Figure Uncapped(Figure exponent) => (1 - Exp(-exponent)).In(Unit.Share);
}
