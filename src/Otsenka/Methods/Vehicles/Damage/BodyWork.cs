using Otsenka.Figures;

namespace Otsenka.Methods.Vehicles;

/// <summary>Straightening of the load-bearing structure.</summary>
public sealed record FrameWork
{
    [Number(Min = 0, Max = 1), Usual(Max = 0.1, Hint = "fraction")]
    public required Figure Factor { get; init; }

    /// <summary>Damage or corrosion from before, on the members that are straightened now.</summary>
    public bool EarlierDamage { get; init; }

    /// <summary>Traces of straightening on other members.</summary>
    public bool StraightenedBefore { get; init; }
}

/// <summary>A body panel that is repaired, or replaced by welding.</summary>
public sealed record RepairedPanel : Row
{
    [Money]
    public required Figure Price { get; init; }

    [OneOf("PanelFactors")]
    public required string Repair { get; init; }

    public required bool Removable { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public required Figure DamagedShare { get; init; }

    [Positive]
    public Figure? DamagedArea { get; init; }

    public bool EarlierDamage { get; init; }
}

/// <summary>Painting after the repair.</summary>
public sealed record PaintWork
{
    [Number(Min = 0, Max = 1), Usual(Max = 0.1, Hint = "fraction")]
    public required Figure Factor { get; init; }

    /// <summary>The whole outside, or the whole body.</summary>
    public bool Full { get; init; }

    [Money(Min = 0)]
    public Figure? Cost { get; init; }

    public required bool FactoryFinish { get; init; }

    [Years(Above = 0)]
    public Figure Warranty { get; init; } = 5;

    public bool EarlierDamage { get; init; }
}

/// <summary>A kind of panel repair, and the share of the panel's price that it loses.</summary>
public sealed record PanelFactor : Row
{
    [Number(Min = 0, Max = 1)]
    public Figure? Removable { get; init; }

    [Number(Min = 0, Max = 1)]
    public Figure? Fixed { get; init; }
}

/// <summary>A job that takes much of the vehicle apart, and the share of its price that it loses.</summary>
public sealed record StrippingFactor : Row
{
    [Number(Min = 0, Max = 1)]
    public required Figure Factor { get; init; }
}

/// <summary>A repaired element, and the percentage of the vehicle's value that its repair takes away.</summary>
public sealed record RepairedElement : Row
{
    [Number(Min = 0, Max = 100), Usual(Min = 0.1, Max = 10, Hint = "per-hundred")]
    public required Figure Factor { get; init; }
}
