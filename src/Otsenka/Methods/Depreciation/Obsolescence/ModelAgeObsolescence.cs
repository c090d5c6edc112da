using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>A quick functional obsolescence: so much a year since the model, not the unit, was first made.</summary>
[Method(Topic.Obsolescence, Work.Kovalev2003)]
public sealed record ModelAgeObsolescence : AgedMethod
{
    private const double TabulatedYears = 20;

    [Years]
    public required Figure ModelAge { get; init; }

    [OneOf("AutomationLevels")]
    public required string Automation { get; init; }

    [Preset("AutomationLevels")]
    public Rows<AutomationLevel> Levels { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(!ModelAge.Lineage().Any(figure => figure.Label?.Key == "age"), "unit-age-used", nameof(ModelAge));
        if (Age is not null || InService is not null || Year is not null)
        {
            // An age counted from the year of make is good to half a year.
            var age = AgeOn(sheet);
            var slack = Age is null && InService is null ? 0.51 : 0;
            sheet.Require(
                ModelAge.Value >= age.Value - slack,
                "model-younger-than-unit",
                nameof(ModelAge),
                ModelAge,
                age
            );
            sheet.WarnIf(ModelAge > 0 && ModelAge.Value <= age.Value + slack, "same-as-unit-age");
        }
        var level = Levels.Pick(Automation, sheet, nameof(Automation));
        sheet.Note("level-used", level.Title, level.Rate);
        var share = (level.Rate * ModelAge).In(Unit.Share);
        sheet.Require(share.IsWithin(0, 1), "nothing-left", nameof(ModelAge), share);
        if (level.Rate.Origin?.Kind == OriginKind.Preset)
        {
            sheet.Warn("rough-rates");
            sheet.WarnIf(ModelAge > TabulatedYears, "beyond-table", ModelAge);
        }
        return share.Allowing(Allowance.FunctionalObsolescence);
    }
}

/// <summary>A level of automation, and the obsolescence that it gathers in a year.</summary>
public sealed record AutomationLevel : Row
{
    [Share]
    public required Figure Rate { get; init; }
}
