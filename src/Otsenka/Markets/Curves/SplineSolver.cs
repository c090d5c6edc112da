using Otsenka.Statistics;

namespace Otsenka.Markets.Curves;

/// <summary>
/// Fits a smooth spline that never rises and never goes below 0: cubic B-splines whose coefficients do not increase.
/// The unknowns are the steps between those coefficients, so the constraint is only that none is negative.
/// </summary>
internal sealed class SplineSolver
{
    public const int FewestAges = Degree + 1;
    private const int Degree = 3;
    private const int MostInnerKnots = 5;
    private const int AgesPerKnot = 3;
    private const int PricesPerKnot = 30;

    // Against the weight of all prices: enough to carry the curve over a gap in ages, too little to move it where there
    // are prices.
    private const double RoughnessPenalty = 2e-5;

    // Likewise: enough to hold the curve at a known new price.
    private const double NewPriceWeight = 1e6;

    private readonly double[] knots;
    private readonly double[] padded;
    private readonly double[][] basis;
    private readonly double? newPrice;
    private readonly int size;

    public SplineSolver(PriceSample sample, double from, double? newPrice)
    {
        var ages = Array.FindAll(sample.DistinctAges, age => age >= from);
        var inner = Math.Clamp(
            Math.Min((ages.Length - FewestAges) / AgesPerKnot, sample.Count / PricesPerKnot),
            0,
            MostInnerKnots
        );
        knots = [from, .. Enumerable.Range(1, inner).Select(j => ages[j * (ages.Length - 1) / (inner + 1)]), ages[^1]];
        padded = [from, from, from, .. knots, ages[^1], ages[^1], ages[^1]];
        size = knots.Length + Degree - 1;
        this.newPrice = newPrice;
        basis = Array.ConvertAll(sample.DistinctAges, age => Steps(Math.Max(age, from)));
    }

    public CurveShape Solve(double[] weights, double[] means)
    {
        var gram = Enumerable.Range(0, size).Select(_ => new double[size]).ToArray();
        var right = new double[size];
        var total = weights.Sum();
        for (var cell = 0; cell < basis.Length; cell++)
            Observe(basis[cell], means[cell], weights[cell]);

        // The penalty is on each change of slope.
        for (var j = 0; j < size - 2; j++)
        {
            var bend = new double[size];
            bend[j] = 1 / Run(j);
            bend[j + 1] = -1 / Run(j + 1);
            Observe(bend, 0, RoughnessPenalty * total * Math.Pow((knots[^1] - knots[0]) / Degree, 2));
        }
        if (newPrice is { } known)
            Observe(Steps(knots[0]), known, NewPriceWeight * total);

        var steps = Minimum.NonNegative(gram, right);
        var start = steps.Sum();
        var values = Array.ConvertAll(knots, knot => ValueAt(knot, steps) / start);
        var slopes = Array.ConvertAll(knots, knot => SlopeAt(knot, steps) / start);
        return new(CurveKind.Spline, knots[0], newPrice ?? start) { Spline = new(knots, values, slopes) };

        void Observe(double[] row, double value, double weight)
        {
            for (var j = 0; j < size; j++)
            {
                right[j] += weight * row[j] * value;
                for (var k = 0; k < size; k++)
                    gram[j][k] += weight * row[j] * row[k];
            }
        }
    }

    private double ValueAt(double age, double[] steps) => Steps(age).Zip(steps, (share, step) => share * step).Sum();

    // The derivative of a spline is a spline of one degree less.
    private double SlopeAt(double age, double[] steps)
    {
        var lower = Splines(age, Degree - 1)[1..size];
        return -lower.Select((share, j) => share * steps[j] / Run(j)).Sum();
    }

    // The years over which a step falls: the gap between two Greville abscissae.
    private double Run(int step) => (padded[step + Degree + 1] - padded[step + 1]) / Degree;

    // Running sums of the B-splines: each falls from 1 to 0, and the last is 1 throughout.
    private double[] Steps(double age)
    {
        var sums = Splines(age, Degree)[..size];
        for (var j = 1; j < size; j++)
            sums[j] += sums[j - 1];
        return sums;
    }

    // The recurrence of Cox and de Boor.
    private double[] Splines(double age, int degree)
    {
        var values = new double[padded.Length - 1];
        values[Math.Min(size - 1, Array.FindLastIndex(padded, knot => knot <= age))] = 1;
        for (var d = 1; d <= degree; d++)
        {
            for (var j = 0; j < values.Length - d; j++)
                values[j] = Ramp(j, d) * values[j] + (1 - Ramp(j + 1, d)) * values[j + 1];
        }
        return values;

        double Ramp(int j, int d) => padded[j + d] > padded[j] ? (age - padded[j]) / (padded[j + d] - padded[j]) : 0;
    }
}
