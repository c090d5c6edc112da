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
        if (!IsRepairEconomic(sheet))
            return TotalLoss(sheet);

        sheet.Note(repair < RepairCost ? "wear-deducted" : "wear-not-deducted");
        var gross = Sum(repair, DiminishedValue);
        var loss = Resale is null ? gross : gross - Resale;
        if (loss >= UndamagedValue)
        {
            sheet.Note("loss-reaches-value", sheet.Show("loss", loss), UndamagedValue);
            return TotalLoss(sheet);
        }
        if (Salvage is not null)
            sheet.WarnIf(loss > UndamagedValue - Salvage, "write-off-cheaper", UndamagedValue - Salvage);
        return loss;
    }

    private bool IsRepairEconomic(Worksheet sheet)
    {
        var share = sheet.Show("repair-share", RepairCost / UndamagedValue, Unit.Share);
        var isEconomic = !share.IsWithin(Threshold, double.MaxValue);
        sheet.Note(isEconomic ? "repair-economic" : "repair-uneconomic", share, Threshold);
        if (sheet.AccuracyOf(share).Interval is { } bounds)
            sheet.WarnIf(
                Threshold.IsWithin(bounds.Low, bounds.High),
                "verdict-uncertain",
                bounds.Low,
                bounds.High,
                Threshold
            );
        return isEconomic;
    }

    private Figure TotalLoss(Worksheet sheet)
    {
        sheet.Require(Salvage is not null, "remains-needed", nameof(Salvage));
        sheet.Warn("total-loss");
        return UndamagedValue - Salvage;
    }
}
