namespace Otsenka.Figures;

/// <summary>
/// What an amount means: its kind of value, its premise and the approach that gave it. What is not known is null.
/// </summary>
public readonly record struct ValueBasis(KindOfValue? Kind = null, Premise? Premise = null, Approach? Approach = null)
{
    /// <summary>What the results of earlier steps behind <paramref name="figure"/> agree on.</summary>
    internal static ValueBasis Behind(Figure figure)
    {
        ValueBasis[] all =
        [
            .. figure.Lineage(IsReference).Where(IsReference).Select(reference => reference.Origin!.Basis),
        ];
        return new(
            Agreed(all.Select(basis => basis.Kind)),
            Agreed(all.Select(basis => basis.Premise)),
            Agreed(all.Select(basis => basis.Approach))
        );

        static bool IsReference(Figure node) => node.Origin?.Kind == OriginKind.Step;
    }

    /// <summary>This basis, with its gaps filled from <paramref name="other"/>.</summary>
    internal ValueBasis Or(ValueBasis other) =>
        new(Kind ?? other.Kind, Premise ?? other.Premise, Approach ?? other.Approach);

    private static T? Agreed<T>(IEnumerable<T?> values)
        where T : struct => values.OfType<T>().Distinct().ToArray() is [var only] ? only : null;
}

/// <summary>The three approaches to value.</summary>
public enum Approach
{
    Cost,
    Comparison,
    Income,
}

/// <summary>The kinds of value (Kovalev, 1.3).</summary>
public enum KindOfValue
{
    Market,
    LimitedMarket,
    Replacement,
    Reproduction,
    ExistingUse,
    Investment,
    Tax,
    Liquidation,
    Salvage,
    Special,
    Customs,
}

/// <summary>Whether the asset stays in place and in use, or is moved.</summary>
public enum Premise
{
    InUse,
    InExchange,
}
