namespace Otsenka.Markets.Curves;

/// <summary>The shapes of a curve of value against age, the simplest first.</summary>
public enum CurveKind
{
    /// <summary>The simplest shape whose error on held-out prices is as good as the least.</summary>
    Best,
    Exponential,
    Linear,
    Transition,
    AmortizationFund,
    Spline,
}

/// <summary>What a fit minimises.</summary>
public enum CurveLoss
{
    /// <summary>Squares that discount absurd prices and let scatter grow with value.</summary>
    Robust,

    /// <summary>Plain squares on every row, as published.</summary>
    Squares,
}

/// <summary>How a curve is fitted. Amounts are in the currency of the listings.</summary>
public sealed record CurveOptions
{
    public CurveKind Curve { get; init; }

    public CurveLoss Loss { get; init; }

    /// <summary>A known price new, held fixed.</summary>
    public double? NewPrice { get; init; }

    /// <summary>The amortization fund's price at the end of life, where it is known.</summary>
    public double? EndPrice { get; init; }

    /// <summary>The amortization fund's life in years; without it, the greatest age in the listings.</summary>
    public double? Life { get; init; }

    /// <summary>The column whose groups share one curve, each with a new price of its own.</summary>
    public string? Pool { get; init; }
}
