using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Aircraft;

/// <summary>
/// What an airliner, taken as new, is worth less than a modern one for its output, its life and its cost of flying.
/// </summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AircraftObsolescence : Method
{
    [Money]
    public required Figure ModernPrice { get; init; }

    public required Airliner Subject { get; init; }

    public required Airliner Modern { get; init; }

    [Positive]
    public required Figure SpeedExponent { get; init; }

    [Positive]
    public required Figure HoursExponent { get; init; }

    [Share(Below = 1)]
    public required Figure ProfitTax { get; init; }

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    [Money(Min = 0)]
    public Figure? OtherLosses { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var (hours, output, life) = Measure(sheet, Subject, "subject");
        var (_, modernOutput, modernLife) = Measure(sheet, Modern, "modern");
        var hourRatio = sheet.Show(
            "hour-ratio",
            Subject.Seats
                * Subject.Load
                / (Modern.Seats * Modern.Load)
                * Pow(Subject.Speed / Modern.Speed, SpeedExponent),
            Unit.None
        );
        var yearly = sheet.Show(
            "yearly-loss",
            hours * (Subject.HourCost - Modern.HourCost * hourRatio) * (1 - ProfitTax)
        );
        var annuity = sheet.Show("annuity-factor", Annuity.Factor(Rate, life), Unit.None);
        var operating = sheet.Show("operating-loss", annuity * Sum(yearly, OtherLosses));

        var ratio = sheet.Show("output-ratio", output / modernOutput, Unit.None);
        var capital = sheet.Show(
            "capital-loss",
            ModernPrice * (1 - ratio + Annuity.Discount(Rate, life) * (1 - life / modernLife / ratio))
        );
        var loss = capital + operating;
        sheet.Require(loss < ModernPrice, "obsolete-past-price", nameof(ModernPrice), loss, ModernPrice);
        var result = sheet.Show("result", loss.Allowing(Allowance.FunctionalObsolescence));

        // Not marked as obsolescence: this is the cost new of a discontinued type, from which further deficiencies are
        // deducted.
        sheet.Show("cost-new", ModernPrice - loss);
        var check = sheet.Show(
            "cross-check",
            ModernPrice * (1 - ratio * annuity / Annuity.Factor(Rate, modernLife)) + operating
        );
        sheet.Warn("doubtful-model", result, check);
        sheet.WarnIf(loss < 0, "better-than-modern");
        return result;
    }

    private (Figure Hours, Figure Output, Figure Life) Measure(Worksheet sheet, Airliner airliner, string key)
    {
        LifeLimit.Check(sheet, airliner.LifeLimits);
        var hours = airliner.LifeLimits.FirstOrDefault(limit => limit.Measure == LifeMeasure.Hours)?.PerYear
            ?? throw sheet.Refuse("flight-hours-needed", key);
        var output = Product(
            airliner.Seats,
            airliner.Load,
            Pow(airliner.Speed, SpeedExponent),
            Pow(hours, HoursExponent)
        );
        return (
            hours,
            sheet.Show($"{key}-output", output, Unit.None),
            sheet.Show($"{key}-life", Min(airliner.LifeLimits.Select(limit => limit.InYears(limit.Life))), Unit.Years)
        );
    }
}

/// <summary>What a type of airliner carries, how long it lasts, and what an hour of its flight costs.</summary>
public sealed record Airliner
{
    [Positive]
    public required Figure Seats { get; init; }

    [Share(Above = 0), Usual(MayBeWhole = true)]
    public required Figure Load { get; init; }

    [Positive]
    public required Figure Speed { get; init; }

    [Money]
    public required Figure HourCost { get; init; }

    public required Rows<LifeLimit> LifeLimits { get; init; }
}
