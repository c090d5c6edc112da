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
        sheet.Require(ModernPrice is null == ReproductionCost is null, "costs-in-pairs", nameof(ModernPrice));
        sheet.Require(ModernRunningCost is null == RunningCost is null, "costs-in-pairs", nameof(ModernRunningCost));
        sheet.Require(ModernPrice is not null || RunningCost is not null, "costs-in-pairs", nameof(ModernPrice));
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
}
