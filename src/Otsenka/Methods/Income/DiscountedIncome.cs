using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Income;

/// <summary>The present value of a business unit's income and reversion, less its other assets.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record DiscountedIncome : Method
{
    [Money(Min = double.NegativeInfinity)]
    public Figure? Income { get; init; }

    [Years(Min = 1)]
    public Figure? Life { get; init; }

    public Rows<ForecastPeriod> Forecast { get; init; } = [];

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    public required MoneyTerms Flows { get; init; }

    [Money(Min = 0)]
    public Figure? Residual { get; init; }

    [Rate(Above = 0)]
    public Figure? TerminalRate { get; init; }

    [Money(Min = 0)]
    public Figure? Buildings { get; init; }

    [Money(Min = 0)]
    public Figure? BuildingsResidual { get; init; }

    [Money(Min = 0)]
    public Figure? OtherAssets { get; init; }

    [Money(Min = 0)]
    public Figure? InitialOutlay { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var complete = Forecast.Count > 0 ? Income is null && Life is null : Income is not null && Life is not null;
        sheet.Require(complete, "income-or-forecast", nameof(Income));
        sheet.Require((DiscountRate.TermsOf(Rate) ?? Flows) == Flows, "rate-unlike-flows", nameof(Rate));
        sheet.Require(
            TerminalRate is null || (Residual ?? BuildingsResidual) is null,
            "two-reversions",
            nameof(TerminalRate)
        );
        sheet.WarnIf(Buildings?.Value > 0 && BuildingsResidual is null && TerminalRate is null, "buildings-vanish");
        sheet.WarnIf(OtherAssets is null, "other-assets-left-in");

        var (income, lastIncome, lastFactor) = Forecast.Count > 0 ? Uneven(sheet) : Even(sheet, Income!, Life!);
        var system = sheet.Show("system-value", Sum(income, Reversion(sheet, lastIncome, lastFactor)));
        Figure?[] deductions = [Buildings, OtherAssets, InitialOutlay];
        return IncomeValue.Conclude(
            sheet,
            deductions.OfType<Figure>().Aggregate(system, (left, deduction) => left - deduction)
        );
    }

    private (Figure Present, Figure LastIncome, Figure LastFactor) Even(Worksheet sheet, Figure income, Figure life)
    {
        sheet.Require(double.IsInteger(life.Value), "expected-whole", nameof(Life), life.Value);
        var annuity = sheet.Show("annuity-factor", Annuity.Factor(Rate, life), Unit.None);
        return (
            sheet.Show("present-income", income * annuity),
            income,
            sheet.Name("discount-factor", Annuity.Discount(Rate, life))
        );
    }

    private (Figure Present, Figure LastIncome, Figure LastFactor) Uneven(Worksheet sheet)
    {
        List<GridRow> rows = [];
        List<(Figure Time, Figure Factor, Figure Present)> periods = [];
        foreach (var period in Forecast.All)
        {
            var time = period.Time ?? period.Number;
            var factor = sheet.Name(
                "discount-factor",
                Annuity.Discount(period.Rate ?? Rate, time),
                index: period.Number
            );
            var flow = period.Outlay is null ? period.Income : period.Income - period.Outlay;
            var present = sheet.Name("present-flow", flow * factor, index: period.Number);
            rows.Add(period.Shown(period.Title, time, period.Income, period.Outlay, factor, present));
            if (period.Exclude is not null)
                continue;
            sheet.Require(periods.Count == 0 || time > periods[^1].Time, "periods-out-of-order", period.Place);
            periods.Add((time, factor, present));
        }
        sheet.Grid(
            "forecast",
            ["forecast.name", "forecast.time", "forecast.income", "forecast.outlay", "discount-factor", "present-flow"],
            rows
        );
        return (
            sheet.Show("present-income", Sum(periods.Select(period => period.Present))),
            Forecast[^1].Income,
            periods[^1].Factor
        );
    }

    private Figure? Reversion(Worksheet sheet, Figure lastIncome, Figure lastFactor)
    {
        if ((TerminalRate ?? Residual ?? BuildingsResidual) is null)
            return null;
        var reversion = sheet.Show(
            "reversion",
            TerminalRate is null ? Sum(Residual, BuildingsResidual) : lastIncome / TerminalRate
        );
        var present = sheet.Show("present-reversion", reversion * lastFactor);
        sheet.WarnIf(TerminalRate is not null, "perpetual-reversion", present);
        return present;
    }
}

/// <summary>
/// One period of a forecast. Its flow falls at <see cref="Time"/>, or else at the end of the year that its row numbers.
/// </summary>
public sealed record ForecastPeriod : Row
{
    [Years]
    public Figure? Time { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public required Figure Income { get; init; }

    [Money(Min = 0)]
    public Figure? Outlay { get; init; }

    [Rate(Above = 0)]
    public Figure? Rate { get; init; }
}
