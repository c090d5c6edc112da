namespace Otsenka.Figures;

/// <summary>
/// How far below and above a figure its true value may lie. Both are 0 or more, in the figure's unit.
/// </summary>
public readonly record struct Margin(double Below, double Above)
{
    /// <summary>Half the width.</summary>
    public double Half => (Below + Above) / 2;

    /// <summary>The margin of a result that moves by <paramref name="slope"/> for each unit of this figure.</summary>
    internal Margin Times(double slope) =>
        slope >= 0 ? new(Below * slope, Above * slope) : new(Above * -slope, Below * -slope);

    /// <summary>Independent errors add as their squares (Kovalev, 5.3.7).</summary>
    internal Margin With(Margin other) => new(double.Hypot(Below, other.Below), double.Hypot(Above, other.Above));
}
