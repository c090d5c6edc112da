namespace Otsenka.Methods;

/// <summary>
/// Where a number is plausible for its input, in place of what its measure says. Outside, it is used with a warning.
/// Zero is never doubted.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal class UsualAttribute : Attribute
{
    public double Min { get; set; } = double.NegativeInfinity;

    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>The likely slip, told by the text <c>slip.HINT</c>.</summary>
    public string Hint { get; set; } = "other";

    /// <summary>True where <see cref="Min"/> does not hold for an asset in its first year or two.</summary>
    public bool UnlessNew { get; set; }

    /// <summary>
    /// True for a share that is often 100%, such as a weight, so that a bare 1 needs no asking about.
    /// </summary>
    public bool MayBeWhole { get; set; }

    /// <summary>How far the date of its evidence may lie from the date of valuation; 0 for any distance.</summary>
    public int FreshDays { get; set; }
}

/// <summary>A date that cannot be earlier than the asset's year of make.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AfterMakingAttribute : Attribute;

/// <summary>An amount that may well be of a past date, or whose date its method checks itself.</summary>
internal sealed class OfAnyDateAttribute : UsualAttribute;
