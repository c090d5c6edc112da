using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>A rational overhaul raises a machine's value by what it costs.</summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record OverhaulJump : Method
{
    [Money]
    public Figure? ValueBefore { get; init; }

    [Money]
    public Figure? ValueAfter { get; init; }

    [Money(Min = 0)]
    public required Figure Cost { get; init; }

    [Money]
    public Figure? NewPrice { get; init; }

    [Money(Min = 0)]
    public Figure? Salvage { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var (before, after) = (ValueBefore, ValueAfter) switch
        {
            ({ } given, null) => (given, sheet.Show("value-after", given + Cost)),
            (null, { } given) => (sheet.Show("value-before", given - Cost), given),
            _ => throw sheet.Refuse("before-or-after", nameof(ValueBefore)),
        };
        sheet.Require(before > 0, "overhaul-exceeds-value", nameof(Cost), Cost, after);
        if (NewPrice is not null)
            sheet.Name("cost-share", Cost / NewPrice, Unit.Share);
        sheet.WarnIf(after.Value > NewPrice?.Value, "overhauled-above-new", after, NewPrice);
        sheet.WarnIf(before.Value < Salvage?.Value, "better-scrapped", before, Salvage);
        sheet.WarnIf((ValueBefore ?? after).Allows.HasFlag(Allowance.MarketDepreciation), "curve-averages-overhauls");
        sheet.Note("only-if-rational");
        return ValueBefore is null ? before : after;
    }
}
