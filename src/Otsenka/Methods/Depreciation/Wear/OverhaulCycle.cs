using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>Saw-tooth wear: serviceability falls steadily with age, and each overhaul gives part of it back.</summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record OverhaulCycle : AgedMethod
{
    private const int UsualOverhauls = 3;

    [Years(Above = 0)]
    public required Figure Cycle { get; init; }

    [Share(Above = 0, Below = 1)]
    public required Figure CycleLoss { get; init; }

    [Share(Above = 0, Below = 1)]
    public IReadOnlyList<Figure> Overhauls { get; init; } = [];

    [Positive]
    public required Figure Exponent { get; init; }

    [Share(Above = 0), Usual(MayBeWhole = true)]
    public Figure Initial { get; init; } = 1;

    [Years(Above = 0)]
    public Figure? Life { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var age = AgeOn(sheet);
        var decline = sheet.Show("decline", CycleLoss / Cycle, Unit.Share);
        var left = sheet.Show("serviceability", Sum([Initial - decline * age, .. Overhauls]), Unit.Share);
        sheet.Require(left > 1e-9, "nothing-serviceable", nameof(Overhauls), left);
        sheet.Require(left.IsWithin(0, 1), "restored-past-new", nameof(Overhauls), left);

        sheet.WarnIf(Overhauls.Count == 0 && age > Cycle, "overhaul-overdue", age, Cycle);
        sheet.WarnIf(Overhauls.Count > UsualOverhauls, "many-overhauls", Overhauls.Count);
        sheet.WarnIf(Life is not null && Outlives(age, Life), "past-life", age, Life);
        sheet.WarnIf(!left.IsWithin(0.1, 1), "near-the-end", left);
        sheet.WarnIfUnusual(Cycle, 5, 6);
        sheet.WarnIfUnusual(CycleLoss, 0.5, 0.6);
        sheet.WarnIfUnusual(Exponent, 0.5, 0.7);
        foreach (var gain in Overhauls)
            sheet.WarnIfUnusual(gain, 0.2, 0.4);
        var restored = Overhauls is [var first, ..] ? Initial - CycleLoss + first : null;
        if (restored is not null && restored > 0)
        {
            // The band is 20–35%; the book's own example is in it only once rounded.
            var after = sheet.Show("wear-after-overhaul", ServiceabilityWear.Wear(restored, Exponent));
            sheet.WarnIf(!after.IsWithin(0.19, 0.36), "revise-exponent", after);
        }
        return ServiceabilityWear.Wear(left > 1 ? Min(1, left) : left, Exponent);
    }
}
