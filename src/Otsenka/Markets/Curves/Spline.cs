namespace Otsenka.Markets.Curves;

/// <summary>
/// A cubic spline by its value and slope at each knot, which is how it is saved. It is level beyond its ends.
/// </summary>
internal sealed record Spline(double[] Knots, double[] Values, double[] Slopes)
{
    public double At(double age)
    {
        age = Math.Clamp(age, Knots[0], Knots[^1]);
        var (knot, a, b, c, d) = Piece(age);
        var x = age - knot;
        return Math.Max(0, a + x * (b + x * (c + x * d)));
    }

    /// <summary>
    /// The polynomial a + b·x + c·x² + d·x³ that holds at an age, where x counts from the knot before it.
    /// </summary>
    public (double Knot, double A, double B, double C, double D) Piece(double age)
    {
        var j = 0;
        while (j < Knots.Length - 2 && age >= Knots[j + 1])
            j++;
        var width = Knots[j + 1] - Knots[j];
        var chord = (Values[j + 1] - Values[j]) / width;
        var bend = Slopes[j] + Slopes[j + 1] - 2 * chord;
        return (Knots[j], Values[j], Slopes[j], (chord - Slopes[j] - bend) / width, bend / (width * width));
    }
}
