using Otsenka.Figures;
using Otsenka.Markets.Curves;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>The age to read a market curve at, from the calendar age and the meters: g·t + h·w.</summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record UsageEffectiveAge : AgedMethod
{
    [Number]
    public required Figure AgeWeight { get; init; }

    [Number]
    public Figure? HoursWeight { get; init; }

    [Number]
    public Figure? MileageWeight { get; init; }

    [Hours, FromSubject]
    public Figure? Hours { get; init; }

    [Odometer, FromSubject]
    public Figure? Mileage { get; init; }

    /// <summary>
    /// Each coefficient times its meter in thousands, summed; null, with a warning, where a meter that is needed is
    /// unknown.
    /// </summary>
    internal static Figure? Metered(Worksheet sheet, params (Figure? Coefficient, Figure? Meter)[] terms)
    {
        var used = Array.FindAll(terms, term => term.Coefficient is not null);
        sheet.Require(used.Length > 0, "usage-coefficient-missing", (Wording.Place?)null);
        var known = Array.TrueForAll(used, term => term.Meter is not null);
        sheet.WarnIf(!known, "usage-unknown");
        return known
            ? Sum(used.Select(term => term.Coefficient! * term.Meter!.In(Unit.None) / UsageEffect.Thousand))
            : null;
    }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var age = AgeOn(sheet);
        if (Metered(sheet, (HoursWeight, Hours), (MileageWeight, Mileage)) is not { } usage)
            return age.In(Unit.Years);
        sheet.WarnIf(AgeWeight < 0 || HoursWeight?.Value < 0 || MileageWeight?.Value < 0, "usage-raises-value");
        var effective = (AgeWeight * age + usage).In(Unit.Years);
        sheet.Require(effective >= 0, "effective-age-negative", nameof(AgeWeight), effective);
        return effective;
    }
}
