namespace Otsenka.Figures;

// With `using static Otsenka.Figures.Figure;` a method reads like the textbook.
public sealed partial class Figure
{
    public static Figure operator +(Figure left, Figure right) => Of(Operation.Add, left, right);

    public static Figure operator -(Figure left, Figure right) => Of(Operation.Subtract, left, right);

    public static Figure operator *(Figure left, Figure right) => Of(Operation.Multiply, left, right);

    public static Figure operator /(Figure left, Figure right) => Of(Operation.Divide, left, right);

    public static Figure operator -(Figure figure) => Of(Operation.Negate, figure);

    public static bool operator <(Figure left, Figure right) => left.Value < right.Value;

    public static bool operator >(Figure left, Figure right) => left.Value > right.Value;

    public static bool operator <=(Figure left, Figure right) => left.Value <= right.Value;

    public static bool operator >=(Figure left, Figure right) => left.Value >= right.Value;

    public static Figure Pow(Figure figure, Figure exponent) => Of(Operation.Power, figure, exponent);

    public static Figure Exp(Figure figure) => Of(Operation.Exp, figure);

    public static Figure Ln(Figure figure) => Of(Operation.Ln, figure);

    public static Figure Sqrt(Figure figure) => Of(Operation.Sqrt, figure);

    public static Figure Abs(Figure figure) => Of(Operation.Abs, figure);

    public static Figure Round(Figure figure) => Of(Operation.Round, figure);

    public static Figure Floor(Figure figure) => Of(Operation.Floor, figure);

    internal static Figure MidYear(Figure year) => Of(Operation.MidYear, year);

    /// <summary>The sum of the figures that are not null; 0 where there are none.</summary>
    public static Figure Sum(params IEnumerable<Figure?> terms) => Chain(Operation.Add, terms, 0);

    /// <summary>The product of the figures that are not null; 1 where there are none.</summary>
    public static Figure Product(params IEnumerable<Figure?> factors) => Chain(Operation.Multiply, factors, 1);

    public static Figure Min(params IEnumerable<Figure> figures) => Of(Operation.Min, [.. figures]);

    public static Figure Max(params IEnumerable<Figure> figures) => Of(Operation.Max, [.. figures]);

    public static Figure Mean(params IEnumerable<Figure> figures) => Of(Operation.Mean, [.. figures]);

    public static Figure Median(params IEnumerable<Figure> figures) => Of(Operation.Median, [.. figures]);

    /// <summary>Standard deviation with divisor n.</summary>
    public static Figure Deviation(params IEnumerable<Figure> figures) => Of(Operation.Deviation, [.. figures]);

    /// <summary>Standard deviation with divisor n − 1.</summary>
    public static Figure SampleDeviation(params IEnumerable<Figure> figures) =>
        Of(Operation.SampleDeviation, [.. figures]);

    private static Figure Chain(Operation operation, IEnumerable<Figure?> figures, double empty) =>
        figures.OfType<Figure>().ToArray() switch
        {
            [] => empty,
            [var only] => only,
            var several => Of(operation, several),
        };
}
