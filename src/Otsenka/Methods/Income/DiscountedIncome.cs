using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Income;

/// <summary>The present value of a business unit's income and reversion, less its other assets.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record DiscountedIncome : Method
{
    [Money(Min = double.NegativeInfinity)]
    public Figure? Income { get; init; }

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    public Rows<ForecastPeriod> Forecast { get; init; } = [];

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    public required MoneyTerms Flows { get; init; }

    public bool ChainRates { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public Figure? Residual { get; init; }

    [Rate(Above = 0)]
    public Figure? TerminalRate { get; init; }

    [Rate, Usual(Max = 0.1)]
    public Figure? Growth { get; init; }

    [Years(Above = 0)]
    public Figure? ReversionTime { get; init; }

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
        sheet.Require(
            Growth is null || (TerminalRate ?? Residual ?? BuildingsResidual) is null,
            "growth-with-other-reversion",
            nameof(Growth)
        );
        sheet.WarnIf(Buildings?.Value > 0 && (BuildingsResidual ?? TerminalRate ?? Growth) is null, "buildings-vanish");
        sheet.WarnIf(OtherAssets is null, "other-assets-left-in");

        var (income, last) = Forecast.Count > 0 ? Uneven(sheet) : Even(sheet, Income!, Life!);
        var system = sheet.Show("system-value", Sum(income, Reversion(sheet, last)));
        Figure?[] deductions = [Buildings, OtherAssets, InitialOutlay];
        return IncomeValue.Conclude(
            sheet,
            deductions.OfType<Figure>().Aggregate(system, (left, deduction) => left - deduction)
        );
    }

    private (Figure Present, IncomePeriod Last) Even(Worksheet sheet, Figure income, Figure life)
    {
        if (!double.IsInteger(life.Value))
            sheet.Note("fractional-life");
        var annuity = sheet.Show("annuity-factor", Annuity.Factor(Rate, life), Unit.None);
        return (
            sheet.Show("present-income", income * annuity),
            new(life, Rate, income, sheet.Name("discount-factor", Annuity.Discount(Rate, life)))
        );
    }

    private (Figure Present, IncomePeriod Last) Uneven(Worksheet sheet)
    {
        List<GridRow> rows = [];
        List<Figure> presents = [];
        IncomePeriod? last = null;
        if (ChainRates)
            sheet.Note("rates-chained");
        foreach (var period in Forecast.All)
        {
            var time = period.Time ?? period.Number;
            var rate = period.Rate ?? Rate;
            var factor = sheet.Name("discount-factor", FactorAt(time, rate, last), index: period.Number);
            var flow = period.Outlay is null ? period.Income : period.Income - period.Outlay;
            var present = sheet.Name("present-flow", flow * factor, index: period.Number);
            rows.Add(period.Shown(period.Title, time, period.Income, period.Outlay, factor, present));
            if (period.Exclude is not null)
                continue;
            sheet.Require(last is null || time > last.Time, "periods-out-of-order", period.Place);
            presents.Add(present);
            last = new(time, rate, period.Income, factor);
        }
        sheet.Grid(
            "forecast",
            ["forecast.name", "forecast.time", "forecast.income", "forecast.outlay", "discount-factor", "present-flow"],
            rows
        );
        return (sheet.Show("present-income", Sum(presents)), last!);
    }

    // A chained rate holds only since the period before; any other, since the date of valuation.
    private Figure FactorAt(Figure time, Figure rate, IncomePeriod? before) =>
        ChainRates && before is not null
            ? before.Factor * Annuity.Discount(rate, time - before.Time)
            : Annuity.Discount(rate, time);

    private Figure? Reversion(Worksheet sheet, IncomePeriod last)
    {
        if ((Growth ?? TerminalRate ?? Residual ?? BuildingsResidual) is null)
            return null;
        sheet.Require(
            Growth is null || Growth < last.Rate,
            "growth-reaches-rate",
            nameof(Growth),
            Growth,
            last.Rate.In(Unit.Share)
        );
        var reversion = sheet.Show(
            "reversion",
            Growth is not null ? last.Income * (1 + Growth) / (last.Rate - Growth)
                : TerminalRate is not null ? last.Income / TerminalRate
                : Sum(Residual, BuildingsResidual)
        );
        var present = sheet.Show("present-reversion", reversion * ReversionFactor(sheet, last));
        sheet.WarnIf(TerminalRate is not null, "perpetual-reversion", present);
        sheet.WarnIf(Growth is not null, "perpetual-growth", present);
        return present;
    }

    private Figure ReversionFactor(Worksheet sheet, IncomePeriod last)
    {
        if (ReversionTime is null)
            return last.Factor;
        sheet.Require(
            ReversionTime >= last.Time,
            "reversion-too-early",
            nameof(ReversionTime),
            ReversionTime,
            last.Time.In(Unit.Years)
        );
        return sheet.Show("reversion-factor", FactorAt(ReversionTime, last.Rate, last), Unit.None);
    }

    private sealed record IncomePeriod(Figure Time, Figure Rate, Figure Income, Figure Factor);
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
