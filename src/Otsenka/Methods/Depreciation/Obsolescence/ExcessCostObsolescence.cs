using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// Functional obsolescence from what the subject costs to build and to run beyond a modern equivalent.
/// </summary>
[Method(Topic.Obsolescence, Work.Kovalev2003)]
public sealed record ExcessCostObsolescence : Method
{
    public required bool EqualUtility { get; init; }

    [Money]
    public Figure? ReproductionCost { get; init; }

    [Money]
    public Figure? ModernPrice { get; init; }

    [Quantity(Above = 0)]
    public Figure? RunningCost { get; init; }

    [Quantity(Above = 0)]
    public Figure? ModernRunningCost { get; init; }

    [Money(Min = 0)]
    public Figure? YearlyCost { get; init; }

    [Money(Min = 0)]
    public Figure? ModernYearlyCost { get; init; }

    [Rate(Min = 0)]
    public Figure? Rate { get; init; }

    [Years(Above = 0)]
    public Figure? RemainingLife { get; init; }

    [Share(Below = 1), Usual(Max = 0.5)]
    public Figure? Tax { get; init; }

    /// <summary>True where the share holds an excess of build cost that the cost new is already free of.</summary>
    internal static bool RepeatsIn(Figure share, Figure costNew) =>
        share
            .Lineage()
            .Any(figure =>
                figure
                    is {
                        Label.Key: "build-index",
                        Operands: [{ Operation: Operation.Divide, Operands: [var modern, var reproduction] }]
                    }
                && modern.Value == costNew.Value
                && modern.Value != reproduction.Value
            );

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(EqualUtility, "unequal-utility", nameof(EqualUtility));
        if ((YearlyCost ?? ModernYearlyCost ?? Rate ?? RemainingLife ?? Tax) is not null)
            return PresentExcess(sheet);

        sheet.Require(ModernPrice is null == ReproductionCost is null, "costs-in-pairs", nameof(ModernPrice));
        sheet.Require(ModernRunningCost is null == RunningCost is null, "costs-in-pairs", nameof(ModernRunningCost));
        sheet.Require(ModernPrice is not null || RunningCost is not null, "costs-in-pairs", nameof(ModernPrice));
        sheet.Note("by-indices");
        var build = ModernPrice is null ? null : sheet.Show("build-index", ModernPrice / ReproductionCost!, Unit.None);
        var running = RunningCost is null
            ? null
            : sheet.Show("running-index", ModernRunningCost! / RunningCost, Unit.None);
        var level = sheet.Show("level", Product(build, running));
        sheet.Require(
            level <= 1,
            "not-obsolete",
            build is null ? nameof(ModernRunningCost) : nameof(ModernPrice),
            level
        );
        if (build is not null)
            sheet.Note("base-is-reproduction");
        sheet.WarnIf(running is not null && running < 1, "running-in-proportion");
        return (1 - level).In(Unit.Share).Allowing(Allowance.FunctionalObsolescence);
    }

    private Figure PresentExcess(Worksheet sheet)
    {
        sheet.Require(
            YearlyCost is not null
                && ModernYearlyCost is not null
                && Rate is not null
                && RemainingLife is not null
                && Tax is not null,
            "present-value-inputs",
            nameof(YearlyCost)
        );
        sheet.Require((ModernPrice ?? ReproductionCost) is null, "present-value-of-running-costs", nameof(ModernPrice));
        sheet.Require(YearlyCost >= ModernYearlyCost, "runs-cheaper", nameof(YearlyCost), YearlyCost, ModernYearlyCost);
        sheet.Note("by-present-value");
        var excess = sheet.Show("excess-after-tax", (YearlyCost - ModernYearlyCost) * (1 - Tax));
        var annuity = sheet.Show("annuity-factor", Annuity.Factor(Rate, RemainingLife), Unit.None);
        return (excess * annuity).Allowing(Allowance.FunctionalObsolescence);
    }
}
