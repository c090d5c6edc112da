using Otsenka.Figures;

namespace Otsenka.Methods.Aircraft;

/// <summary>When a unit goes to repair: at set intervals, or as its condition requires.</summary>
public enum Maintenance
{
    Scheduled,
    OnCondition,
}

/// <summary>What the next overhaul of a unit costs, and the income that it must be paid from.</summary>
public sealed record Overhaul
{
    public required Maintenance Maintenance { get; init; }

    [Money]
    public required Figure Cost { get; init; }

    [Money(Min = 0)]
    public required Figure Income { get; init; }

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    [Share]
    public required Figure Unplanned { get; init; }

    /// <summary>False where the unit has had every overhaul that its documents permit.</summary>
    public bool Allowed { get; init; } = true;

    public PaidExtensions? Extensions { get; init; }
}

/// <summary>The stages by which an overhaul interval is extended for a fee.</summary>
public sealed record PaidExtensions
{
    [Positive]
    public required Figure Stages { get; init; }

    [Positive]
    public required Figure PerYear { get; init; }

    [Money]
    public required Figure Cost { get; init; }
}
