namespace Otsenka.Markets.Curves;

/// <summary>
/// A fitted number with its 95% confidence interval; the bounds are null where it was given, or lies on a bound.
/// </summary>
public sealed record Estimate(double Value, double? Low = null, double? High = null);
