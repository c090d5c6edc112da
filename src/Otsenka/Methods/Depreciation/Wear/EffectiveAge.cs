using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// Wear as the share of the life that is used up. Any two of the age, the life and the remaining life give the third.
/// </summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record EffectiveAge : AgedMethod
{
    [Years(Above = 0), OneWayOf("life")]
    public Figure? Life { get; init; }

    [Years, OneWayOf("life")]
    public Figure? RemainingLife { get; init; }

    [Years]
    public Figure? Extension { get; init; }

    [Share(Above = 0), Usual(MayBeWhole = true)]
    public Figure? Ceiling { get; init; }

    public Rows<UsedLife> Limits { get; init; } = [];

    [Share(Below = 1), Usual(Max = 0.3), OneWayOf("scrap")]
    public Figure? ScrapShare { get; init; }

    [Money(Min = 0), OneWayOf("scrap")]
    public Figure? ScrapValue { get; init; }

    [Money]
    public Figure? NewPrice { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var hasYears = Life is not null || RemainingLife is not null;
        sheet.Require(hasYears || Limits.Count > 0, "life-missing", nameof(Life));
        var scrap = Scrap(sheet);
        var isBounded = Ceiling is not null || scrap is not null;
        List<Figure> shares = hasYears ? [ByYears(sheet, isBounded)] : [];
        shares.AddRange(ByLimits(sheet, isBounded));

        var wear = shares is [var only] ? only : sheet.Show("life-used", Max(shares), Unit.Share);
        if (scrap is not null)
        {
            sheet.WarnIf(wear > 1, "held-at-scrap", wear);
            wear = (Min(wear, 1) * (1 - scrap)).In(Unit.Share);
        }
        if (Ceiling is not null)
        {
            sheet.WarnIf(wear > Ceiling, "wear-capped", wear, Ceiling);
            wear = Min(wear, Ceiling);
        }
        if (wear > 1)
            wear = Min(wear, 1);
        sheet.WarnIf(wear >= 1, "fully-worn");
        return wear.Allowing(Allowance.PhysicalWear);
    }

    private Figure ByYears(Worksheet sheet, bool isBounded)
    {
        var age = EffectiveAgeOn(sheet);
        var life =
            Life is not null && Extension is null
                ? Life
                : sheet.Show("whole-life", Sum(Life ?? age + RemainingLife!, Extension));
        sheet.Require(life > 0, "life-missing", nameof(Life));
        sheet.Require(isBounded || !Outlives(age, life), "older-than-life", nameof(Life), age, life);
        return (age / life).In(Unit.Share);
    }

    private List<Figure> ByLimits(Worksheet sheet, bool isBounded)
    {
        if (Limits.All.Count == 0)
            return [];
        foreach (var limit in Limits)
            sheet.Require(isBounded || limit.Used <= limit.Life, "used-past-life", limit.Place, limit.Used, limit.Life);
        var shares = Limits.ToDictionary(
            limit => limit.Number,
            limit => sheet.Name("limits.share", limit.Used / limit.Life, Unit.Share, limit.Number)
        );
        sheet.Grid(
            "limits",
            ["limits.name", "limits.life", "limits.used", "limits.share"],
            Limits.All.Select(limit =>
                limit.Shown(limit.Title, limit.Life, limit.Used, shares.GetValueOrDefault(limit.Number))
            )
        );
        return [.. shares.Values];
    }

    // The share of the cost new that never wears out.
    private Figure? Scrap(Worksheet sheet)
    {
        if (ScrapValue is null)
            return ScrapShare;
        sheet.Require(ScrapShare is null && NewPrice is not null, "scrap-share-or-value", nameof(ScrapValue));
        AgeCurve.RefuseDepreciated(sheet, NewPrice);
        sheet.Require(ScrapValue < NewPrice, "scrap-above-new", nameof(ScrapValue), ScrapValue, NewPrice);
        return sheet.Show("scrap-share", ScrapValue / NewPrice, Unit.Share);
    }

    private Figure EffectiveAgeOn(Worksheet sheet)
    {
        if (RemainingLife is not null)
            sheet.Note("future-duty");
        if (Life is not null && RemainingLife is not null)
        {
            sheet.Require(RemainingLife <= Life, "remaining-above-life", nameof(RemainingLife), RemainingLife, Life);
            return sheet.Show("effective-age", Life - RemainingLife);
        }
        if (Age is null)
            sheet.Note("calendar-age-used");
        return sheet.Show("effective-age", AgeOn(sheet));
    }
}

/// <summary>A life in hours, kilometres, cycles or any other measure, and how much of it is used.</summary>
public sealed record UsedLife : Row
{
    [Quantity(Above = 0, SharesUnit = true)]
    public required Figure Life { get; init; }

    [Quantity(Min = 0, SharesUnit = true)]
    public required Figure Used { get; init; }
}
