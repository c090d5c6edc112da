using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>What a figure is called. A formula stops at a figure that has a label.</summary>
/// <param name="Key">Its name in cases and JSON.</param>
/// <param name="Name">Its name for a reader.</param>
/// <param name="Symbol">Its letter in formulas; what follows an underscore is a subscript.</param>
/// <param name="Index">Which of several it is, such as the number of a comparable.</param>
public sealed record Label(string Key, Text Name, string? Symbol = null, string? Index = null)
{
    /// <summary>How many of the last parts of the index only count entries that have names of their own.</summary>
    internal int NamedIndices { get; init; }

    /// <summary>What must stand beside the name to tell the figure from its like; null where the name is enough.</summary>
    internal string? Number =>
        Index?.Split(',') is { } parts && parts.Length > NamedIndices ? string.Join(',', parts[..^NamedIndices]) : null;
}

/// <summary>Who supplied a figure.</summary>
public enum OriginKind
{
    /// <summary>The user, in the case or in a table.</summary>
    Input,

    /// <summary>The method, because the user gave nothing.</summary>
    Default,

    /// <summary>A published table that ships with the program.</summary>
    Preset,

    /// <summary>An earlier step of the case.</summary>
    Step,

    /// <summary>A solver, which <see cref="Origin.Source"/> names.</summary>
    Solver,
}

/// <summary>Where a figure came from, and the evidence for it.</summary>
public sealed record Origin(OriginKind Kind, Place? Place = null, Text? Source = null, DateOnly? Date = null)
{
    /// <summary>What the amount means, where an earlier step gave it.</summary>
    public ValueBasis Basis { get; init; }

    /// <summary>The error that was stated for it.</summary>
    public Margin? Margin { get; init; }

    /// <summary>What its input declares it to be.</summary>
    internal Meaning Meaning { get; init; }

    /// <summary>True for an input that was written as a formula, which a report sets out like any other.</summary>
    internal bool IsFormula { get; init; }

    /// <summary>True for a formula with a function that gives the opposite of what is paid in.</summary>
    internal bool ReversesSign { get; init; }

    /// <summary>The rate of VAT that was stated beside an amount, as a fraction.</summary>
    internal double? VatRate { get; init; }
}

/// <summary>The kinds of input that checks across methods look for.</summary>
internal enum Meaning
{
    Other,

    /// <summary>A year or a period, which has no hundredth.</summary>
    PointInTime,
    PriceIndex,
    VatRate,
}

/// <summary>
/// What a figure already allows for, so that no step deducts it again. A result inherits this from its operands.
/// </summary>
[Flags]
public enum Allowance
{
    None = 0,
    PhysicalWear = 1,
    FunctionalObsolescence = 2,
    ExternalObsolescence = 4,

    /// <summary>Prices of used assets reflect every kind of depreciation at once.</summary>
    MarketDepreciation = PhysicalWear | FunctionalObsolescence | ExternalObsolescence,
    Bargaining = 8,
    VatRemoved = 16,
    OrderlySale = 32,
    ForcedSale = 64,
    SellingCosts = 128,
}
