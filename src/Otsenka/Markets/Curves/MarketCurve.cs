namespace Otsenka.Markets.Curves;

/// <summary>
/// Value against age as a market showed it: all of a fit that is needed to use it, and all that is saved.
/// </summary>
public sealed record MarketCurve
{
    internal MarketCurve(CurveShape shape, PriceBand scatter)
    {
        Shape = shape;
        Scatter = scatter;
    }

    /// <summary>The group's name; empty for a curve of all the listings.</summary>
    public string Group { get; internal init; } = "";

    /// <summary>The number of prices that it was fitted to.</summary>
    public int Count { get; internal init; }

    public string? Currency { get; internal init; }

    /// <summary>The date of the prices.</summary>
    public DateOnly Date { get; internal init; }

    public double Youngest { get; internal init; }

    public double Oldest { get; internal init; }

    public CurveKind Kind => Shape.Kind;

    /// <summary>Null where the market had only old machines.</summary>
    public double? NewPrice => Shape.From == 0 ? Shape.Start : null;

    internal CurveShape Shape { get; init; }

    internal PriceBand Scatter { get; }

    /// <summary>
    /// The mean price at an age in years; null below the ages of an old-only curve, and past those of a spline.
    /// </summary>
    public double? Value(double age) =>
        age >= Shape.From && (age <= Oldest || Kind != CurveKind.Spline) ? Shape.At(age) : null;

    public double? PercentGood(double age) => Value(age) / NewPrice;

    /// <summary>Where 80% of prices lie at an age.</summary>
    public (double Low, double High)? Band(double age)
    {
        if (Value(age) is not { } value)
            return null;
        var (low, high) = Multiples(age);
        return (value * low, value * high);
    }

    internal (double Low, double High) Multiples(double age) => Scatter.At(Position(age, Youngest, Oldest));

    internal static double Position(double age, double youngest, double oldest) =>
        Math.Clamp((age - youngest) / (oldest - youngest), 0, 1);
}
