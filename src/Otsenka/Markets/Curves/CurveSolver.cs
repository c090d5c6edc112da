namespace Otsenka.Markets.Curves;

/// <summary>A curve, and each pooled model's price level as a multiple of it.</summary>
internal sealed record Solution(CurveShape Shape, double[] Levels)
{
    public double At(PriceSample sample, int row) => Levels[sample.Member[row]] * Shape.At(sample.Ages[row]);
}

/// <summary>Weighted least squares for one kind of curve on one sample.</summary>
internal sealed class CurveSolver(PriceSample sample, CurveKind kind, double from, CurveOptions known)
{
    private const int MostCycles = 30;
    private const double Settled = 1e-6,
        LongestLeap = 100;

    private readonly Func<double[], double[], CurveShape> solve =
        kind == CurveKind.Spline
            ? new SplineSolver(sample, from, known.NewPrice).Solve
            : new ShapeSolver(kind, sample.DistinctAges, from, known).Solve;

    /// <summary>
    /// A pooled fit alternates between the curve and the levels, starting from <paramref name="levels"/> where they are
    /// given.
    /// </summary>
    public Solution Solve(double[] weights, double[]? levels = null)
    {
        levels ??= [.. sample.Members.Select(_ => 1.0)];
        if (levels.Length == 1)
            return new(ShapeFor(levels, weights), levels);
        var (solution, squares) = Round(levels, weights);
        for (var cycle = 0; cycle < MostCycles; cycle++)
        {
            var before = squares;
            var (once, _) = Round(solution.Levels, weights);
            var twice = Round(once.Levels, weights);
            var leap = Round(Ahead(solution.Levels, once.Levels, twice.Solution.Levels), weights);
            (solution, squares) = leap.Squares < twice.Squares ? leap : twice;
            if (!(squares < before * (1 - Settled)))
                break;
        }
        return solution;
    }

    // Where models differ in age, the rounds creep. This is where they are heading (Varadhan and Roland's SQUAREM), in
    // logarithms.
    private static double[] Ahead(double[] first, double[] second, double[] third)
    {
        var (steps, bends, speed, turn) = (new double[first.Length], new double[first.Length], 0.0, double.Epsilon);
        for (var m = 0; m < first.Length; m++)
        {
            steps[m] = Math.Log(second[m] / first[m]);
            bends[m] = Math.Log(third[m] / second[m]) - steps[m];
            (speed, turn) = (speed + steps[m] * steps[m], turn + bends[m] * bends[m]);
        }
        var (reach, ahead) = (Math.Clamp(Math.Sqrt(speed / turn), 1, LongestLeap), new double[first.Length]);
        for (var m = 0; m < first.Length; m++)
            ahead[m] = first[m] * Math.Exp(Math.Clamp(reach * (2 * steps[m] + reach * bends[m]), -1, 1));
        return ahead;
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

    // The curve for these levels, then K₀ = Σ price·k / Σ k² for each model, scaled so that the curve is that of the
    // average listing.
    private (Solution Solution, double Squares) Round(double[] before, double[] weights)
    {
        var shape = ShapeFor(before, weights);
        var (values, levels, below) = (
            Array.ConvertAll(sample.DistinctAges, shape.At),
            new double[before.Length],
            new double[before.Length]
        );
        for (var row = 0; row < weights.Length; row++)
        {
            var value = values[sample.Cell[row]];
            levels[sample.Member[row]] += weights[row] * value * sample.Prices[row];
            below[sample.Member[row]] += weights[row] * value * value;
        }
        double mean = 0,
            squares = 0;
        for (var m = 0; m < levels.Length; m++)
        {
            levels[m] = below[m] > 0 ? levels[m] / below[m] : before[m];
            mean += levels[m] * sample.Members[m].Rows.Length / sample.Count;
        }
        for (var row = 0; row < weights.Length; row++)
        {
            var miss = sample.Prices[row] - levels[sample.Member[row]] * values[sample.Cell[row]];
            squares += weights[row] * miss * miss;
        }
        return (new(shape.Times(mean), Array.ConvertAll(levels, level => level / mean)), squares);
    }
}
