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
    private const double Settled = 1e-6;
    private const double LongestExtrapolation = 100;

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
        var (solution, squares) = Iterate(levels, weights);
        for (var cycle = 0; cycle < MostCycles; cycle++)
        {
            var before = squares;
            var (once, _) = Iterate(solution.Levels, weights);
            var twice = Iterate(once.Levels, weights);
            var extrapolated = Iterate(Extrapolate(solution.Levels, once.Levels, twice.Solution.Levels), weights);
            (solution, squares) = extrapolated.Squares < twice.Squares ? extrapolated : twice;
            if (!(squares < before * (1 - Settled)))
                break;
        }
        return solution;
    }

    // Where models differ in age, the rounds creep. This is where they are heading (Varadhan and Roland's SQUAREM), in
    // logarithms.
    private static double[] Extrapolate(double[] first, double[] second, double[] third)
    {
        var steps = new double[first.Length];
        var changes = new double[first.Length];
        var stepSquares = 0.0;
        var changeSquares = double.Epsilon;
        for (var m = 0; m < first.Length; m++)
        {
            steps[m] = Math.Log(second[m] / first[m]);
            changes[m] = Math.Log(third[m] / second[m]) - steps[m];
            stepSquares += steps[m] * steps[m];
            changeSquares += changes[m] * changes[m];
        }
        var length = Math.Clamp(Math.Sqrt(stepSquares / changeSquares), 1, LongestExtrapolation);
        var levels = new double[first.Length];
        for (var m = 0; m < first.Length; m++)
            levels[m] = first[m] * Math.Exp(Math.Clamp(length * (2 * steps[m] + length * changes[m]), -1, 1));
        return levels;
    }

    // The curve depends only on the weighted mean price at each age, which is what makes a fit fast.
    private CurveShape ShapeFor(double[] levels, double[] weights)
    {
        var totalWeights = new double[sample.DistinctAges.Length];
        var means = new double[sample.DistinctAges.Length];
        for (var row = 0; row < weights.Length; row++)
        {
            var level = levels[sample.Member[row]];
            totalWeights[sample.AgeIndex[row]] += weights[row] * level * level;
            means[sample.AgeIndex[row]] += weights[row] * level * sample.Prices[row];
        }
        for (var cell = 0; cell < means.Length; cell++)
            means[cell] = totalWeights[cell] > 0 ? means[cell] / totalWeights[cell] : 0;
        return solve(totalWeights, means);
    }

    // The curve for these levels, then K₀ = Σ price·k / Σ k² for each model, scaled so that the curve is that of the
    // average listing.
    private (Solution Solution, double Squares) Iterate(double[] before, double[] weights)
    {
        var shape = ShapeFor(before, weights);
        var values = Array.ConvertAll(sample.DistinctAges, shape.At);
        var levels = new double[before.Length];
        var denominators = new double[before.Length];
        for (var row = 0; row < weights.Length; row++)
        {
            var value = values[sample.AgeIndex[row]];
            levels[sample.Member[row]] += weights[row] * value * sample.Prices[row];
            denominators[sample.Member[row]] += weights[row] * value * value;
        }
        var mean = 0.0;
        var squares = 0.0;
        for (var m = 0; m < levels.Length; m++)
        {
            levels[m] = denominators[m] > 0 ? levels[m] / denominators[m] : before[m];
            mean += levels[m] * sample.Members[m].Rows.Length / sample.Count;
        }
        for (var row = 0; row < weights.Length; row++)
        {
            var residual = sample.Prices[row] - levels[sample.Member[row]] * values[sample.AgeIndex[row]];
            squares += weights[row] * residual * residual;
        }
        return (new(shape.Times(mean), Array.ConvertAll(levels, level => level / mean)), squares);
    }
}
