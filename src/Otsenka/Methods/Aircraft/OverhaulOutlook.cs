using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Aircraft;

/// <summary>
/// Whether a unit will be overhauled again, and what that does to its wear: Kovalev, formulas (7.3.9) to (7.3.34).
/// </summary>
internal sealed class OverhaulOutlook
{
    private readonly Worksheet sheet;
    private readonly Overhaul overhaul;
    private readonly Run[] runs;
    private readonly Figure runIncome;
    private readonly bool isLastRun;

    public OverhaulOutlook(Worksheet sheet, Overhaul overhaul, IReadOnlyList<UsedLimit> limits, Figure remainingLife)
    {
        this.sheet = sheet;
        this.overhaul = overhaul;
        runs =
        [
            .. limits
                .Where(limit => (limit.Interval ?? limit.ToOverhaul ?? limit.FirstInterval) is not null)
                .Select(RunOf),
        ];
        sheet.Require(runs.Length > 0, "overhaul-needs-interval", nameof(AircraftWear.LifeLimits));
        sheet.Require(
            IsScheduled || overhaul.Extensions is null,
            "extensions-on-condition",
            nameof(AircraftWear.Overhaul)
        );

        var thisRun = sheet.Show(
            "this-run",
            Min([.. runs.Select(run => run.Limit.InYears(run.Left)), remainingLife]),
            Unit.Years
        );
        var after = remainingLife - thisRun;
        var nextRun = sheet.Show(
            "next-run",
            Min([.. runs.Select(run => run.Limit.InYears(run.Next)), after]),
            Unit.Years
        );
        runIncome = sheet.Show("run-income", IncomeOver(thisRun));
        var pays = sheet.Show("next-income", IncomeOver(nextRun)) >= overhaul.Cost;
        isLastRun =
            !overhaul.Allowed || !pays || (!IsScheduled && sheet.Show("later-income", IncomeOver(after)) < runIncome);
    }

    private bool IsScheduled => overhaul.Maintenance == Maintenance.Scheduled;

    /// <summary>The incurable wear, which near the end of life no longer follows <paramref name="byLife"/>.</summary>
    public Figure Incurable(Figure newPrice, Figure byLife)
    {
        if (isLastRun && runs.Any(run => run.Left.Value == 0))
        {
            sheet.Warn("written-off");
            return newPrice;
        }
        var runWorth = IsScheduled ? overhaul.Cost : runIncome;
        if (isLastRun)
        {
            var left = sheet.Show(
                "runs-left",
                Min(runs.Select(run => IsScheduled ? run.Limit.Left / run.Next : run.Left / run.Extended)),
                Unit.None
            );
            sheet.Warn("last-run");
            sheet.WarnIf(left > 1, "life-outlasts-run", left);
            return Max(0, newPrice - runWorth * Min(1, left));
        }
        if (runWorth > newPrice - byLife && (!IsScheduled || runIncome > overhaul.Cost))
        {
            sheet.Warn("worth-a-run", newPrice - byLife, runWorth);
            return Max(0, newPrice - runWorth);
        }
        sheet.Note("overhaul-pays");
        return byLife;
    }

    /// <summary>
    /// The present value of the part of the next overhaul that is already used up; null where there will be none.
    /// </summary>
    public Figure? Accrued()
    {
        if (isLastRun)
            return null;
        var extensions = overhaul.Extensions is { } paid ? CostOf(paid) : null;
        List<GridRow> rows = [];
        List<Figure> amounts = [];
        foreach (var (limit, current, extended, left, _) in runs)
        {
            var unwarranted = limit.Warranty is null ? left : Max(0, left - limit.Warranty);
            var factor = sheet.Name(
                "early-factor",
                Max(0, 1 - overhaul.Unplanned / current * unwarranted / 2),
                Unit.None,
                limit.Number
            );
            var wait = sheet.Name("wait", factor * limit.InYears(left), Unit.Years, limit.Number);
            var present = overhaul.Cost * (1 - left / extended) / Annuity.Growth(overhaul.Rate, wait);
            amounts.Add(sheet.Name("accrued-by-limit", Sum(present, extensions), index: limit.Number));
            rows.Add(limit.Shown(sheet.Texts.Term(limit.Measure), extended, left, factor, wait, amounts[^1]));
        }
        sheet.Grid(
            "accrual",
            [
                "life-limits.measure",
                "current-interval",
                "life-limits.to-overhaul",
                "early-factor",
                "wait",
                "accrued-by-limit",
            ],
            rows
        );
        return sheet.Show("accrued", Max(amounts));
    }

    private Run RunOf(UsedLimit limit)
    {
        sheet.Require(
            limit.Interval is not null && limit.ToOverhaul is not null,
            "overhaul-needs-interval",
            limit.Place
        );
        var current = limit.FirstInterval ?? limit.Interval;
        var extended = limit.ExtendedInterval ?? current;
        var left = limit.ToOverhaul;
        sheet.Require(extended >= current, "extension-shortens", limit.Place, extended, current);
        sheet.Require(left <= extended, "left-above-interval", limit.Place, left, extended);
        sheet.WarnIf(
            limit.FirstInterval is not null && !(limit.Used + left).IsWithin(extended * 0.99, extended * 1.01),
            "first-run-inconsistent",
            limit.Used,
            left,
            extended
        );
        return new(limit, current, extended, left, limit.Interval);
    }

    private Figure IncomeOver(Figure years) => overhaul.Income * Annuity.Factor(overhaul.Rate, years);

    // Each stage is paid for in advance.
    private Figure CostOf(PaidExtensions paid)
    {
        var rate = sheet.Show("stage-rate", overhaul.Rate / paid.PerYear, Unit.Share);
        return sheet.Show("extension-cost", paid.Cost * Annuity.Factor(rate, paid.Stages) * (1 + rate));
    }

    private sealed record Run(UsedLimit Limit, Figure Current, Figure Extended, Figure Left, Figure Next);
}
