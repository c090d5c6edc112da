using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Vehicles;

/// <summary>
/// The damage from an accident: the repair and the diminished value, or for a total loss the vehicle less its remains.
/// </summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record VehicleDamage : Method
{
    [Money]
    public required Figure UndamagedValue { get; init; }

    [Money]
    public required Figure RepairCost { get; init; }

    [Money(Min = 0)]
    public Figure? RepairWithWear { get; init; }

    [Money(Min = 0)]
    public Figure? DiminishedValue { get; init; }

    [Money(Min = 0)]
    public Figure? Resale { get; init; }

    [Money(Min = 0)]
    public Figure? Salvage { get; init; }

    [Share(Above = 0), Usual(MayBeWhole = true)]
    public Figure Threshold { get; init; } = 1;

    /// <summary>
    /// Where none is named, the repair is tested against the threshold and then the whole loss against the value.
    /// </summary>
    public TotalLossTest? TotalLossTest { get; init; }

    [AfterMaking]
    public DateOnly? DamagedOn { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(
            !(DamagedOn > sheet.Case.Date),
            "damaged-after-date",
            nameof(DamagedOn),
            DamagedOn,
            sheet.Case.Date
        );
        sheet.Require(!RepairCost.Allows.HasFlag(Allowance.PhysicalWear), "repair-holds-wear", nameof(RepairCost));
        var repair = RepairWithWear ?? RepairCost;
        sheet.Require(repair <= RepairCost, "wear-raises-repair", nameof(RepairWithWear), repair, RepairCost);
        sheet.Require(Resale is null || Resale <= repair, "resale-above-repair", nameof(Resale), Resale, repair);
        sheet.Require(
            Salvage is null || Salvage < UndamagedValue,
            "salvage-above-value",
            nameof(Salvage),
            Salvage,
            UndamagedValue
        );
        sheet.Gives(KindOfValue.Special);
        sheet.Note("test-used", TotalLossTest is { } test ? sheet.Texts.Term(test) : sheet.Texts["both-tests"]);
        var share = TestedShare(sheet);
        if (share.IsWithin(Threshold, double.MaxValue))
        {
            sheet.Note(TestsSum ? "sum-uneconomic" : "repair-uneconomic", share, Threshold);
            return TotalLoss(sheet);
        }

        var gross = Sum(repair, DiminishedValue);
        var loss = Resale is null ? gross : gross - Resale;
        if (TotalLossTest is null && loss >= UndamagedValue)
        {
            sheet.Note("loss-reaches-value", sheet.Show("loss", loss), UndamagedValue, share, Threshold);
            return TotalLoss(sheet);
        }
        sheet.Note(TestsSum ? "sum-economic" : "repair-economic", share, Threshold);
        sheet.Note(repair < RepairCost ? "wear-deducted" : "wear-not-deducted");
        sheet.WarnIf(loss > UndamagedValue, "damage-above-value", loss, UndamagedValue);
        if (Salvage is not null)
            sheet.WarnIf(loss > UndamagedValue - Salvage, "write-off-cheaper", UndamagedValue - Salvage);
        return loss;
    }

    private bool TestsSum => TotalLossTest == Vehicles.TotalLossTest.RepairAndDiminishedValue;

    private Figure TestedShare(Worksheet sheet)
    {
        var share = sheet.Show("repair-share", RepairCost / UndamagedValue, Unit.Share);
        if (TestsSum)
            share = sheet.Show("tested-share", Sum(RepairCost, DiminishedValue) / UndamagedValue, Unit.Share);
        if (sheet.AccuracyOf(share).Interval is { } bounds)
            sheet.WarnIf(
                Threshold.IsWithin(bounds.Low, bounds.High),
                "verdict-uncertain",
                bounds.Low,
                bounds.High,
                Threshold
            );
        return share;
    }

    private Figure TotalLoss(Worksheet sheet)
    {
        sheet.Require(Salvage is not null, "remains-needed", nameof(Salvage));
        sheet.Warn("total-loss");
        return UndamagedValue - Salvage;
    }
}

/// <summary>What is set against the value before the damage to tell a total loss.</summary>
public enum TotalLossTest
{
    Repair,
    RepairAndDiminishedValue,
}
