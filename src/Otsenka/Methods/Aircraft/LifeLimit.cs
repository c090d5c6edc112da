using Otsenka.Figures;

namespace Otsenka.Methods.Aircraft;

/// <summary>What the life of an aircraft or a unit is counted in.</summary>
public enum LifeMeasure
{
    Hours,
    Cycles,
    Years,
}

/// <summary>A limit on the life, and how fast it is used up. Every quantity of the row is in its measure.</summary>
public record LifeLimit : Row
{
    public required LifeMeasure Measure { get; init; }

    [Quantity(Above = 0)]
    public required Figure Life { get; init; }

    [Quantity(Above = 0)]
    public Figure? PerYear { get; init; }

    internal bool IsCalendar => Measure == LifeMeasure.Years;

    internal static void Check(Worksheet sheet, IReadOnlyList<LifeLimit> limits)
    {
        foreach (var limit in limits)
        {
            var measure = sheet.Texts.Term(limit.Measure);
            sheet.Require(
                limits.Count(other => other.Measure == limit.Measure) == 1,
                "life-limit-repeated",
                limit.Place,
                measure
            );
            sheet.Require(limit.PerYear is null == limit.IsCalendar, "yearly-use-needed", limit.Place);
        }
    }

    /// <summary>The years that it takes to run up <paramref name="use"/>.</summary>
    internal Figure InYears(Figure use) => (PerYear is null ? use : use / PerYear).In(Unit.Years);
}

/// <summary>
/// A life limit of a unit in service: how much of it is used, and where the unit stands between overhauls.
/// </summary>
public sealed record UsedLimit : LifeLimit
{
    [Quantity(Above = 0)]
    public Figure? Assigned { get; init; }

    [Quantity(Min = 0)]
    public required Figure Used { get; init; }

    [Quantity(Above = 0)]
    public Figure? Interval { get; init; }

    /// <summary>Given only for a unit that has never been overhauled.</summary>
    [Quantity(Above = 0)]
    public Figure? FirstInterval { get; init; }

    [Quantity(Above = 0)]
    public Figure? ExtendedInterval { get; init; }

    [Quantity(Min = 0)]
    public Figure? ToOverhaul { get; init; }

    [Quantity(Min = 0)]
    public Figure? Warranty { get; init; }

    [Share]
    public Figure? OverhaulWear { get; init; }

    /// <summary>The larger of the design life and the assigned life.</summary>
    internal Figure Whole => Assigned is not null && Assigned > Life ? Assigned : Life;

    internal Figure Left => Used > Whole ? Figure.Max(0, Whole - Used) : Whole - Used;
}
