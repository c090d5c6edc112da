using Otsenka.Figures;
using Otsenka.Methods.Depreciation;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Equipment;

/// <summary>
/// Straight-line value after an overhaul: the wear until then, less what the overhaul removed, plus the wear since.
/// </summary>
[Method(Topic.Equipment, Work.Kovalev2003)]
public sealed record OverhauledValue : Method
{
    [Money]
    public required Figure NewPrice { get; init; }

    [Years(Above = 0)]
    public required Figure Life { get; init; }

    [Years]
    public required Figure AgeAtOverhaul { get; init; }

    [Money(Min = 0)]
    public required Figure WearRemoved { get; init; }

    [Years]
    public required Figure SinceOverhaul { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        AgeCurve.RefuseDepreciated(sheet, NewPrice);
        sheet.Require(AgeAtOverhaul <= Life, "overhauled-past-life", nameof(AgeAtOverhaul), AgeAtOverhaul, Life);
        sheet.Gives(KindOfValue.Market, approach: Approach.Cost);
        var before = sheet.Show("wear-before", NewPrice * AgeAtOverhaul / Life);
        sheet.Require(WearRemoved.IsWithin(0, before), "removed-above-wear", nameof(WearRemoved), WearRemoved, before);
        var since = sheet.Show("wear-since", NewPrice * SinceOverhaul / Life);

        var loss = before - WearRemoved + since;
        sheet.WarnIf(loss >= NewPrice, "worn-out-again");
        var wear = sheet.Show("wear", Min(1, loss / NewPrice).Allowing(Allowance.PhysicalWear), Unit.Share);
        return NewPrice * (1 - wear);
    }
}
