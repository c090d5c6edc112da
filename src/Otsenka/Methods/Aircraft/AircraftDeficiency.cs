using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Aircraft;

/// <summary>
/// The loss from missing or outdated equipment: the cost of the cure where that pays, and otherwise the profit lost.
/// </summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AircraftDeficiency : Method
{
    [Money]
    public required Figure Equipment { get; init; }

    [Money(Min = 0)]
    public required Figure Fitting { get; init; }

    [Money(Min = 0)]
    public Figure? FactoryFitting { get; init; }

    [Money(Min = 0)]
    public Figure? Removal { get; init; }

    [Money(Min = 0)]
    public Figure? OldEquipment { get; init; }

    public required bool Approved { get; init; }

    [Money(Min = 0)]
    public required Figure YearlyLoss { get; init; }

    [Years]
    public required Figure YearsLeft { get; init; }

    [Years(Above = 0)]
    public required Figure WholeLife { get; init; }

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(
            FactoryFitting is null || (Removal ?? OldEquipment) is null,
            "added-or-replaced",
            nameof(FactoryFitting)
        );
        sheet.Require(YearsLeft <= WholeLife, "left-above-life", nameof(YearsLeft), YearsLeft, WholeLife);
        var outlay = Sum(Equipment, Fitting, Removal);
        var cure = sheet.Show("cure", (FactoryFitting ?? OldEquipment) is { } credit ? outlay - credit : outlay);
        var gain = sheet.Show("gain", YearlyLoss * Annuity.Factor(Rate, YearsLeft));
        sheet.WarnIf(cure < 0, "cure-below-zero", cure);
        if (Approved && cure <= gain)
        {
            sheet.Note("is-curable");
            return (cure < 0 ? Max(0, cure) : cure).Allowing(Allowance.FunctionalObsolescence);
        }

        // Obsolescence is measured against the cost new, so the loss runs for the whole life.
        sheet.Note(Approved ? "does-not-pay" : "not-approved");
        var charge = YearlyLoss * Annuity.Factor(Rate, WholeLife);
        sheet.WarnIf(Approved && charge > cure, "charge-above-cure", charge, cure);
        return charge.Allowing(Allowance.FunctionalObsolescence);
    }
}
