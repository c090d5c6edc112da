using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Aircraft;

/// <summary>
/// The physical wear of an airframe, an engine or another unit, in money: the life used up, and the overhaul accrued.
/// </summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AircraftWear : Method
{
    [Money]
    public required Figure NewPrice { get; init; }

    public required Rows<UsedLimit> LifeLimits { get; init; }

    [Years]
    public Figure? TransferTime { get; init; }

    /// <summary>Given only for a non-modular engine, which loses value faster than it uses up its life.</summary>
    [Positive(Max = 1)]
    public Figure? Exponent { get; init; }

    public Overhaul? Overhaul { get; init; }

    [Money(Min = 0)]
    public Figure? Faults { get; init; }

    /// <summary>True where <paramref name="years"/> is the remaining life that this method found.</summary>
    internal static bool IsRemainingLife(Figure years) =>
        years.Renamings().Any(figure => figure.Label?.Key == "years-left");

    /// <summary>
    /// The cost new of the unit whose <paramref name="loss"/> this method found; null for any other amount.
    /// </summary>
    internal static Figure? CostNewBehind(Figure loss)
    {
        var lineage = loss.Lineage();
        var isOfWear = lineage.Any(figure => figure.Label?.Key == "incurable");
        return isOfWear ? lineage.LastOrDefault(figure => figure.Label?.Key == "new-price") : null;
    }

    private protected override Figure Calculate(Worksheet sheet)
    {
        LifeLimit.Check(sheet, LifeLimits);
        var share = UsedShare(sheet);
        var byLife = sheet.Show("loss-by-life", NewPrice * share);
        sheet.Show("whole-life", Min(LifeLimits.Select(limit => limit.InYears(limit.Whole))), Unit.Years);
        sheet.Show("longest-life", Max(LifeLimits.Select(limit => limit.InYears(limit.Whole))), Unit.Years);
        var remaining = sheet.Show(
            "years-left",
            Min(LifeLimits.Select(limit => limit.InYears(limit.Left))),
            Unit.Years
        );

        sheet.WarnIf(share >= 1, "life-used-up");
        sheet.WarnIf(share < 1 && Overhaul is null, "overhaul-left-out");
        var outlook =
            share < 1 && Overhaul is not null ? new OverhaulOutlook(sheet, Overhaul, LifeLimits, remaining) : null;
        var incurable = sheet.Show("incurable", outlook?.Incurable(NewPrice, byLife) ?? byLife);
        var loss = incurable + sheet.Show("curable", Sum(Faults, outlook?.Accrued()), NewPrice.Unit);
        sheet.WarnIf(loss > NewPrice, "wear-above-cost", loss, NewPrice);

        var result = sheet.Show(
            "result",
            (loss > NewPrice ? Min(loss, NewPrice) : loss).Allowing(Allowance.PhysicalWear)
        );
        sheet.Show("wear", result / NewPrice, Unit.Share);
        return result;
    }

    private Figure UsedShare(Worksheet sheet)
    {
        var calendar = Exponent is null ? LifeLimits.FirstOrDefault(limit => limit.IsCalendar) : null;
        sheet.Require(TransferTime is null == calendar is null, "transfer-time-with-calendar", nameof(TransferTime));
        var time = calendar is null
            ? null
            : sheet.Show("usable-time", Max(0, calendar.Left - TransferTime!), Unit.Years);

        List<GridRow> rows = [];
        List<Figure?> shares = [];
        foreach (var limit in LifeLimits.All)
        {
            var (byUse, byCalendar) = limit.Exclude is null
                ? (ByUse(sheet, limit), ByCalendar(sheet, limit, calendar, time))
                : default;
            shares.AddRange(byUse, byCalendar);
            rows.Add(
                limit.Shown(sheet.Texts.Term(limit.Measure), limit.Whole, limit.Used, limit.PerYear, byUse, byCalendar)
            );
        }
        sheet.Grid(
            "life-limits",
            ["life-limits.measure", "life-taken", "life-limits.used", "life-limits.per-year", "by-use", "by-calendar"],
            rows
        );

        var unassigned = LifeLimits.Where(limit => limit.Assigned is not null && limit.Assigned < limit.Life).ToList();
        sheet.WarnIf(
            unassigned.Count > 0,
            "life-not-assigned",
            unassigned.Select(limit => sheet.Texts.Term(limit.Measure))
        );
        var largest = Max(shares.OfType<Figure>());
        return sheet.Show("used-share", largest > 1 ? Min(1, largest) : largest, Unit.Share);
    }

    private Figure? ByUse(Worksheet sheet, UsedLimit limit)
    {
        sheet.Require(limit.OverhaulWear is null == Exponent is null, "exponent-with-overhaul-wear", limit.Place);
        if (Exponent is not null)
            return sheet.Name(
                "by-use",
                Pow(limit.Used / limit.Whole, Exponent) + limit.OverhaulWear!,
                Unit.Share,
                limit.Number
            );
        return limit.IsCalendar ? null : sheet.Name("by-use", limit.Used / limit.Whole, Unit.Share, limit.Number);
    }

    // The years that are left count for more where they suffice to fly off more than their share of the hours or
    // cycles.
    private Figure? ByCalendar(Worksheet sheet, UsedLimit limit, UsedLimit? calendar, Figure? time)
    {
        if (calendar is null || time is null || (limit.IsCalendar && LifeLimits.Count > 1))
            return null;
        var left = limit.PerYear is null
            ? time
            : sheet.Show(
                "effective-time",
                Max(time, calendar.Whole * time * limit.PerYear / limit.Whole),
                Unit.Years,
                limit.Number
            );
        return sheet.Name("by-calendar", Max(0, 1 - left / calendar.Whole), Unit.Share, limit.Number);
    }
}
