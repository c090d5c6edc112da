namespace Otsenka.Figures;

/// <summary>
/// Differentiates a result by everything it came from, in one pass from the result back to the inputs.
/// </summary>
internal static class Slopes
{
    /// <summary>
    /// How far the last figure of <paramref name="lineage"/> moves for a unit change in each, by all paths together.
    /// </summary>
    public static Dictionary<Figure, double> Of(IReadOnlyList<Figure> lineage)
    {
        Dictionary<Figure, double> slopes = new(lineage.Count) { [lineage[^1]] = 1 };
        for (var at = lineage.Count - 1; at >= 0; at--)
        {
            var figure = lineage[at];
            var slope = slopes.GetValueOrDefault(figure);
            if (figure.Operation == Operation.Leaf || slope == 0)
                continue;
            var partials = Partials(
                figure.Operation,
                [.. figure.Operands.Select(operand => operand.Value)],
                figure.Value
            );
            for (var i = 0; i < partials.Length; i++)
            {
                // There is no slope at the root of 0, or across a sample with no scatter.
                if (double.IsFinite(slope * partials[i]))
                    slopes[figure.Operands[i]] = slopes.GetValueOrDefault(figure.Operands[i]) + slope * partials[i];
            }
        }
        return slopes;
    }

    /// <summary>The partial derivatives of y = operation(x) by each operand.</summary>
    private static double[] Partials(Operation operation, double[] x, double y) =>
        operation switch
        {
            // Rounding hides an error and does not remove it. A whole part picks a row of a table, and that choice has
            // no slope.
            Operation.Same or Operation.Round => [1],
            Operation.RoundTo => [1, 0],
            Operation.Floor => [0],
            Operation.MidYear => [365],
            Operation.If => x[0] != 0 ? [0, 1, 0] : [0, 0, 1],
            _ when operation.IsComparison() => [0, 0],
            Operation.Add => Array.ConvertAll(x, _ => 1.0),
            Operation.Subtract => [1, -1],
            Operation.Multiply => ProductsOfOthers(x),
            Operation.Divide => [1 / x[1], -y / x[1]],
            Operation.Negate => [-1],
            Operation.Power => [x[1] * Math.Pow(x[0], x[1] - 1), y * Math.Log(x[0])],
            Operation.Exp => [y],
            Operation.Ln => [1 / x[0]],
            Operation.Sqrt => [0.5 / y],
            Operation.Abs => [x[0] < 0 ? -1 : 1],
            Operation.Min or Operation.Max => SharedAmong(x, y),
            Operation.Mean => Array.ConvertAll(x, _ => 1.0 / x.Length),
            Operation.Median => OfMedian(x, [.. x.Order()]),
            Operation.Deviation => FromMean(x, x.Average(), x.Length * y),
            Operation.SampleDeviation => FromMean(x, x.Average(), (x.Length - 1) * y),
            _ => throw new ArgumentOutOfRangeException(nameof(operation)),
        };

    // Without division, as a factor may be 0.
    private static double[] ProductsOfOthers(double[] x)
    {
        var products = new double[x.Length];
        var before = 1.0;
        for (var i = 0; i < x.Length; i++)
        {
            products[i] = before;
            before *= x[i];
        }
        var after = 1.0;
        for (var i = x.Length - 1; i >= 0; i--)
        {
            products[i] *= after;
            after *= x[i];
        }
        return products;
    }

    private static double[] SharedAmong(double[] x, double chosen)
    {
        var ties = x.Count(value => value == chosen);
        return Array.ConvertAll(x, value => value == chosen ? 1.0 / ties : 0);
    }

    private static double[] OfMedian(double[] x, double[] sorted) =>
        [
            .. SharedAmong(x, sorted[(x.Length - 1) / 2])
                .Zip(SharedAmong(x, sorted[x.Length / 2]), (lower, upper) => (lower + upper) / 2),
        ];

    private static double[] FromMean(double[] x, double mean, double divisor) =>
        Array.ConvertAll(x, value => (value - mean) / divisor);
}
