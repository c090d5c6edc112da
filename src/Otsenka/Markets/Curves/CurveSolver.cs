namespace Otsenka.Markets.Curves;

/// <summary>A curve, and each pooled model's price level as a multiple of it.</summary>
internal sealed record Solution(CurveShape Shape, double[] Levels)
{
    public double At(PriceSample sample, int row) => Levels[sample.Member[row]] * Shape.At(sample.Ages[row]);
}

/// <summary>Weighted least squares for one kind of curve on one sample.</summary>
internal sealed class CurveSolver(PriceSample sample, CurveKind kind, double from, CurveOptions known)
{
    private const int MostRounds = 300;
    private const double Settled = 1e-6;

    private readonly Func<double[], double[], CurveShape> solve = kind == CurveKind.Spline
        ? new SplineSolver(sample, from, known.NewPrice).Solve
        : new ShapeSolver(kind, sample.DistinctAges, from, known).Solve;

    /// <summary>A pooled fit alternates between the curve and the levels, starting from <paramref name="levels"/> where they are given.</summary>
    public Solution Solve(double[] weights, double[]? levels = null)
    {
        levels ??= [.. sample.Members.Select(_ => 1.0)];
        for (var round = 1; ; round++)
        {
            var shape = ShapeFor(levels, weights);
            var next = levels.Length == 1 ? levels : LevelsFor(shape, levels, weights);
            if (next == levels || round == MostRounds || next.Zip(levels).All(pair => Math.Abs(pair.First / pair.Second - 1) < Settled))
                return new(shape, levels);
            levels = next;
        }
    }

    // The curve depends only on the weighted mean price at each age, which is what makes a fit fast.
    private CurveShape ShapeFor(double[] levels, double[] weights)
    {
        var (mass, means) = (new double[sample.DistinctAges.Length], new double[sample.DistinctAges.Length]);
        for (var row = 0; row < weights.Length; row++)
        {
            var level = levels[sample.Member[row]];
            mass[sample.Cell[row]] += weights[row] * level * level;
            means[sample.Cell[row]] += weights[row] * level * sample.Prices[row];
        }
        for (var cell = 0; cell < means.Length; cell++)
            means[cell] = mass[cell] > 0 ? means[cell] / mass[cell] : 0;
        return solve(mass, means);
    }

    // K₀ = Σ price·k / Σ k² for each model, scaled so that the curve is that of the average listing.
    private double[] LevelsFor(CurveShape shape, double[] before, double[] weights)
    {
        var (values, above, below) = (Array.ConvertAll(sample.DistinctAges, shape.At), new double[before.Length], new double[before.Length]);
        for (var row = 0; row < weights.Length; row++)
        {
            var value = values[sample.Cell[row]];
            above[sample.Member[row]] += weights[row] * value * sample.Prices[row];
            below[sample.Member[row]] += weights[row] * value * value;
        }
        double[] levels = [.. before.Select((level, member) => below[member] > 0 ? above[member] / below[member] : level)];
        var mean = levels.Select((level, member) => level * sample.Members[member].Rows.Length).Sum() / sample.Count;
        return Array.ConvertAll(levels, level => level / mean);
    }
}
