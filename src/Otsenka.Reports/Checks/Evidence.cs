using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Reports.Layout;

namespace Otsenka.Reports.Checks;

/// <summary>A number that a case or a published table supplied, with the first step that uses it.</summary>
internal sealed record UsedInput(Figure Figure, Origin Origin, StepResult Step)
{
    /// <summary>A share other than 0, or a plain number near 1, as opposed to a price or a physical quantity.</summary>
    public bool IsCoefficient =>
        Figure.Unit == Unit.Share
            ? Figure.Value != 0
            : Figure.Unit == Unit.None && Math.Abs(Figure.Value) < 3 && !double.IsInteger(Figure.Value);
}

/// <summary>The numbers that a valuation rests on.</summary>
internal static class Evidence
{
    public static IEnumerable<UsedInput> Of(Valuation valuation) =>
        (
            from step in valuation.Steps
            from figure in step.Value.Lineage()
            where figure.Origin is not null
            let input = new UsedInput(figure, figure.Origin!, step)
            where IsSupplied(input)
            select input
        ).DistinctBy(input => input.Figure);

    /// <summary>
    /// The prices and coefficients that name no source. A table in a file is its own source, and a weight has its
    /// reason instead.
    /// </summary>
    public static IEnumerable<UsedInput> Unsourced(Valuation valuation) => Of(valuation).Where(LacksSource);

    // A formula supplies a coefficient where it holds a rate of its own, as "5% a year" does.
    private static bool IsSupplied(UsedInput input)
    {
        if (input.Figure is { IsGiven: true, Origin.Kind: OriginKind.Input or OriginKind.Preset })
            return true;
        if (!input.Origin.IsFormula)
            return false;
        return input.Origin.Source is not null
            || (
                input.IsCoefficient
                && Formula.Of(input.Figure).Term.Atoms.Any(atom => atom is { Label: null, Value: not (0 or 1) })
            );
    }

    private static bool LacksSource(UsedInput input)
    {
        if (input.Origin is not { Source: null, Place: { } place })
            return false;
        var isOfSubject = place.Key?.StartsWith("subject.", StringComparison.Ordinal) == true;
        if (isOfSubject || place.IsInTableFile || ComparableEvidence.IsLinkedPrice(input))
            return false;

        var isExchangeRate = place.Key?.StartsWith("rates.", StringComparison.Ordinal) == true;
        var isWeight = input.Step.Entry.Topic == Topic.Conclusion;
        return input.Figure.Unit.IsMoney || isExchangeRate || (input.IsCoefficient && !isWeight);
    }
}
