using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>Wear from a published regression on age and a score for condition.</summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record AgeConditionWear : AgedMethod
{
    [Number(Min = 10, Max = 50)]
    public required Figure Score { get; init; }

    [Preset("AgeConditionFit")]
    public Rows<AgeConditionFit> Fit { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Fit.Count == 1, "one-fit", nameof(Fit));
        var fit = Fit[0];
        sheet.WarnIf(fit.Slope.Origin?.Kind == OriginKind.Preset, "narrow-fit");
        var wear = ((fit.Intercept - fit.Slope * Score) * Pow(AgeOn(sheet), fit.Exponent)).In(Unit.Share);
        sheet.Require(wear.IsWithin(0, 1), "beyond-fit", nameof(Score), wear);
        return wear.Allowing(Allowance.PhysicalWear);
    }
}

/// <summary>The coefficients of wear = (intercept − slope × score) × age^exponent.</summary>
public sealed record AgeConditionFit : Row
{
    [Positive]
    public required Figure Intercept { get; init; }

    [Number(Min = 0)]
    public required Figure Slope { get; init; }

    [Positive]
    public required Figure Exponent { get; init; }
}
