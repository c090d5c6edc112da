using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// External obsolescence as the share of a special machine's capacity that lasting outside causes leave idle.
/// </summary>
[Method(Topic.Obsolescence, Work.Kovalev2003)]
public sealed record UnderuseObsolescence : Method
{
    private const double LargeLoss = 0.5;

    [Quantity(Min = 0)]
    public required Figure Output { get; init; }

    [Quantity(Above = 0)]
    public required Figure Capacity { get; init; }

    [Positive, Usual(Min = 0.3, Max = 1)]
    public Figure? Exponent { get; init; }

    public required UnderuseCause Cause { get; init; }

    public required bool Specialised { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var cause = sheet.Texts.Term(Cause);
        sheet.Require(
            Cause is not (UnderuseCause.Management or UnderuseCause.PassingDip),
            "cause-not-lasting",
            nameof(Cause),
            cause
        );
        sheet.Require(Specialised, "usable-elsewhere", nameof(Specialised));
        sheet.Require(Output <= Capacity, "output-above-capacity", nameof(Output), Output, Capacity);
        sheet.Note("cause-stated", cause);
        var used = sheet.Show("utilisation", Output / Capacity, Unit.Share);
        var share = Exponent is null ? 1 - used : (1 - Figure.Pow(used, Exponent)).In(Unit.Share);
        sheet.WarnIf(share > LargeLoss, "check-salvage", share);
        return share.Allowing(Allowance.ExternalObsolescence);
    }
}

/// <summary>Why a machine stands idle. The last two causes do not lower its value.</summary>
public enum UnderuseCause
{
    Demand,
    Imports,
    Supply,
    Costs,
    Management,
    PassingDip,
}
