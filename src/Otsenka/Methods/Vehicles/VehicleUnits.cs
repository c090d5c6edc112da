using Otsenka.Figures;

namespace Otsenka.Methods.Vehicles;

/// <summary>
/// A standard unit that has given way to another of the same model. Like every unit here, it is priced as new.
/// </summary>
public sealed record ReplacedUnit : Row
{
    [Money]
    public required Figure Price { get; init; }

    [Positive]
    public Figure? Quantity { get; init; }

    [Share]
    public required Figure Wear { get; init; }

    public bool Overhauled { get; init; }

    /// <summary>These count however cheap they are.</summary>
    public bool TyreOrBattery { get; init; }
}

/// <summary>A standard unit that is absent.</summary>
public sealed record MissingUnit : Row
{
    [Money]
    public required Figure Price { get; init; }

    [Money(Min = 0)]
    public Figure? Fitting { get; init; }
}

/// <summary>Equipment that was fitted in place of a standard unit.</summary>
public sealed record ConvertedUnit : Row
{
    [Money]
    public required Figure Price { get; init; }

    [Money(Min = 0)]
    public Figure? Fitting { get; init; }

    [Share]
    public required Figure Wear { get; init; }

    [Money(Min = 0)]
    public required Figure StandardPrice { get; init; }

    public bool Certified { get; init; }
}

/// <summary>Equipment that displaced nothing. Its price includes the fitting.</summary>
public sealed record AddedUnit : Row
{
    [Money]
    public required Figure Price { get; init; }

    [Share]
    public required Figure Wear { get; init; }
}
