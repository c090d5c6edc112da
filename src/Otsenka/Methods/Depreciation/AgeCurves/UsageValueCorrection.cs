using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>Adds to the value by age what hours or mileage explain of the rest: V(t) + a + b·w.</summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record UsageValueCorrection : Method
{
    [Money]
    public required Figure Value { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public required Figure Constant { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public Figure? PerThousandHours { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public Figure? PerThousandKm { get; init; }

    [Hours, FromSubject]
    public Figure? Hours { get; init; }

    [Odometer, FromSubject]
    public Figure? Mileage { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        if (UsageEffectiveAge.Metered(sheet, (PerThousandHours, Hours), (PerThousandKm, Mileage)) is not { } usage)
            return Value.In(Value.Unit);
        sheet.WarnIf(PerThousandHours?.Value > 0 || PerThousandKm?.Value > 0, "usage-raises-value");
        var corrected = Value + sheet.Show("correction", Constant + usage);
        sheet.Require(corrected > 0, "correction-exceeds-value", nameof(Value), corrected);
        return corrected;
    }
}
