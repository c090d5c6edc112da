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

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Life is not null || RemainingLife is not null, "life-missing", nameof(Life));
        var age = EffectiveAgeOn(sheet);
        var life =
            Life is not null && Extension is null
                ? Life
                : sheet.Show("whole-life", Sum(Life ?? age + RemainingLife!, Extension));
        sheet.Require(life > 0, "life-missing", nameof(Life));

        var wear = (age / life).In(Unit.Share);
        if (Ceiling is not null)
        {
            sheet.WarnIf(wear > Ceiling, "wear-capped", wear, Ceiling);
            wear = Min(wear, Ceiling);
        }
        sheet.Require(Ceiling is not null || !Outlives(age, life), "older-than-life", nameof(Life), age, life);
        if (wear > 1)
            wear = Min(wear, 1);
        sheet.WarnIf(wear >= 1, "fully-worn");
        return wear.Allowing(Allowance.PhysicalWear);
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
