using Otsenka.Figures;
using Otsenka.Methods.Cost;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>One adjustment of the grid as the case states it: in exactly one of its ways.</summary>
internal sealed record Adjustment
{
    public string? Name { get; init; }

    [Factor]
    public PerComparable? Factor { get; init; }

    [Rate]
    public PerComparable? Percent { get; init; }

    [Money(Min = double.NegativeInfinity)]
    public PerComparable? Amount { get; init; }

    [Share(Below = 1), Usual(Max = 0.35, Hint = "discount")]
    public PerComparable? Bargaining { get; init; }

    public WearTerms? Wear { get; init; }

    [NamesKey]
    public string? Parameter { get; init; }

    [Number(Min = -5, Max = 5)]
    public Figure? Exponent { get; init; }

    public TimeTerms? Time { get; init; }

    [NamesKey]
    public string? Feature { get; init; }

    [ReadsColumns]
    public Table? Listings { get; init; }

    public string? Reason { get; init; }

    public string? Source { get; init; }

    public DateOnly? Date { get; init; }

    public bool InWeights { get; init; } = true;

    /// <summary>The properties that it allows for, where neither its name nor its formula tells.</summary>
    [NamesKey]
    public IReadOnlyList<string> Covers { get; init; } = [];

    internal Place? Place { get; init; }

    /// <summary>What its figures are called: its name, and its number as the subscript of their letter.</summary>
    internal Label Label { get; init; } = null!;
}

/// <summary>An input with a figure for each comparable: one for all, a list, or a formula over the row.</summary>
internal sealed class PerComparable(Func<Row, Figure?> of)
{
    /// <summary>Null for an excluded comparable that has none.</summary>
    public Figure? this[Row row] => of(row);
}

/// <summary>
/// Where the wear of the subject and of each comparable comes from: these inputs, else the method, else its own
/// <c>wear</c>.
/// </summary>
internal sealed record WearTerms
{
    public string? Method { get; init; }

    [Share(Below = 1)]
    public Figure? OfSubject { get; init; }

    [Share(Below = 1)]
    public PerComparable? OfComparables { get; init; }

    /// <summary>Declares that the method's own inputs stand beside these. They are bound as the method's.</summary>
    [Rest]
    public Characteristics Inputs { get; init; } = Characteristics.None;

    /// <summary>The method with its inputs for a comparable, or with null for the subject.</summary>
    internal Func<Comparable?, Method>? MethodFor { get; init; }
}

/// <summary>The index that brings each price from its own date to the date of valuation.</summary>
internal sealed record TimeTerms
{
    /// <summary>
    /// Declares that it takes the inputs of <see cref="PriceIndex"/>, but for the price and its date.
    /// </summary>
    [Rest]
    public Characteristics Inputs { get; init; } = Characteristics.None;

    internal PriceIndex? Index { get; init; }
}
