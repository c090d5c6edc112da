using Otsenka.Figures;
using Otsenka.Markets.Curves;
using Otsenka.Tables;

namespace Otsenka.Methods.Depreciation;

/// <summary>Value from a curve that is fitted to listings within the case.</summary>
[Method(Topic.AgeCurves, Work.Smolyak2014, Work.Trifonov2019)]
public sealed record FittedCurve : AgedMethod
{
    public required Table Listings { get; init; }

    public CurveKind Curve { get; init; }

    public CurveLoss Loss { get; init; }

    [Money]
    public Figure? NewPrice { get; init; }

    [Money(Min = 0)]
    public Figure? EndPrice { get; init; }

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    [NamesKey]
    public string? Pool { get; init; }

    public string? Member { get; init; }

    public UsageWay? Usage { get; init; }

    [Hours, FromSubject]
    public Figure? Hours { get; init; }

    [Odometer, FromSubject]
    public Figure? Mileage { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var fit = Fit(sheet);
        var curve = Pool is null ? fit.Curve : MemberOf(fit, sheet);
        var chart = CurveCharts.Prices(fit, Pool is null ? null : curve);
        foreach (var exhibit in CurveExhibits.Of(fit, chart).Where(exhibit => exhibit is not Chart))
            sheet.Add(exhibit);

        var reading = new CurveReading(curve, AgeOn(sheet), NewPrice);
        var effect = Effect(fit, sheet);
        if (effect is { Way: UsageWay.EffectiveAge })
            reading = reading with { Age = EffectiveAge(reading, effect, sheet) };
        var value = reading.On(sheet);
        if (effect is { Way: UsageWay.ValueCorrection })
            value = Corrected(value, reading, effect, sheet);
        sheet.Add(reading.Conclude(sheet, value, chart));
        return value;
    }

    private static Figure? For(UsageEffect effect, Role meter, Func<double, Figure> named) =>
        Array.IndexOf(effect.Meters, meter) is >= 0 and var index ? named(effect.Coefficients[index + 1]) : null;

    private CurveFit Fit(Worksheet sheet)
    {
        var listings = Markets.Listings.From(Listings, sheet.Case.Date, sheet.Case.Currency);
        foreach (var warning in listings.After(sheet.Case.Date))
            sheet.Warn(warning);
        var fits = CurveFits.Of(
            listings,
            by: null,
            new()
            {
                Curve = Curve,
                Loss = Loss,
                NewPrice = NewPrice?.Value,
                EndPrice = EndPrice?.Value,
                Life = Life?.Value,
                Pool = Pool,
            }
        );
        foreach (var warning in fits.Warnings.Concat(fits.Fits[0].Warnings))
            sheet.Warn(warning);
        return fits.Fits[0];
    }

    private MarketCurve MemberOf(CurveFit fit, Worksheet sheet)
    {
        MarketCurve[] members = [.. fit.Members];
        var key = ListingGroup.Column(Listings, Pool!).Key;
        return members[
            CurveChoice.Pick(Array.ConvertAll(members, member => member.Group), Member, key, sheet, nameof(Member))
        ];
    }

    // The fit that uses the most of the subject's meters. With none known there is no correction, as in the source.
    private UsageEffect? Effect(CurveFit fit, Worksheet sheet)
    {
        sheet.WarnIf(Usage is not null && (Hours ?? Mileage) is null, "usage-unknown");
        if (Usage is null || (Hours ?? Mileage) is null)
            return null;
        var effect = fit.Usage.LastOrDefault(each =>
            each.Way == Usage && each.Meters.All(meter => (meter == Role.Hours ? Hours : Mileage) is not null)
        );
        sheet.Require(effect is not null, "usage-not-fitted", nameof(Usage), UsageEffect.FewestRows);
        sheet.WarnIf(!effect.Helps, "usage-adds-nothing");
        return effect;
    }

    private Figure EffectiveAge(CurveReading reading, UsageEffect effect, Worksheet sheet) =>
        new UsageEffectiveAge
        {
            Age = reading.Age,
            Hours = Hours,
            Mileage = Mileage,
            AgeWeight = reading.Solved(sheet, "usage-age-weight", effect.Coefficients[0]),
            HoursWeight = For(effect, Role.Hours, weight => reading.Solved(sheet, "usage-hours-weight", weight)),
            MileageWeight = For(effect, Role.Mileage, weight => reading.Solved(sheet, "usage-mileage-weight", weight)),
        }.On(sheet);

    private Figure Corrected(Figure value, CurveReading reading, UsageEffect effect, Worksheet sheet) =>
        new UsageValueCorrection
        {
            Value = value,
            Hours = Hours,
            Mileage = Mileage,
            Constant = reading.Amount(sheet, "usage-constant", effect.Coefficients[0]),
            PerThousandHours = For(effect, Role.Hours, slope =>
                reading.Amount(sheet, "usage-per-thousand-hours", slope)
            ),
            PerThousandKm = For(effect, Role.Mileage, slope => reading.Amount(sheet, "usage-per-thousand-km", slope)),
        }.On(sheet);
}
