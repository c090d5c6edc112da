namespace Otsenka.Statistics;

/// <summary>
/// Minimisers that need no starting value. Math.NET's searches stop at the nearest minimum and leave the bounds they
/// are given.
/// </summary>
internal static class Minimum
{
    private const int GridSteps = 32,
        Refinements = 16;
    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2;

    /// <summary>
    /// Where <paramref name="cost"/> is least between two bounds: a grid finds the valley, golden sections narrow it,
    /// and a parabola finds its bottom. A minimum on a bound is returned as exactly that bound.
    /// </summary>
    public static double Between(double low, double high, Func<double, double> cost)
    {
        var (best, least, step) = (low, cost(low), (high - low) / GridSteps);
        for (var i = 1; i <= GridSteps; i++)
        {
            var x = i == GridSteps ? high : low + step * i;
            if (cost(x) is var here && here < least)
                (best, least) = (x, here);
        }

        var (from, to) = (Math.Max(low, best - step), Math.Min(high, best + step));
        var (left, right) = (to - Golden * (to - from), from + Golden * (to - from));
        var (atLeft, atRight) = (cost(left), cost(right));
        for (var i = 0; i < Refinements; i++)
        {
            if (atLeft <= atRight)
            {
                (to, right, atRight) = (right, left, atLeft);
                atLeft = cost(left = to - Golden * (to - from));
            }
            else
            {
                (from, left, atLeft) = (left, right, atRight);
                atRight = cost(right = from + Golden * (to - from));
            }
        }
        var (middle, half) = ((left + right) / 2, (right - left) / 2);
        var bottom = Math.Clamp(
            middle - half * (atRight - atLeft) / (2 * (atLeft + atRight - 2 * cost(middle))),
            from,
            to
        );
        if (!(bottom >= from && cost(bottom) is var atBottom && atBottom <= atLeft))
            (bottom, atBottom) = (left, atLeft);
        return atBottom < least * (1 - 1e-13) ? bottom : best;
    }

    /// <summary>
    /// The x ≥ 0 that minimises ½·x′Gx − b′x for a positive definite G, by the active set of Lawson and Hanson,
    /// "Solving Least Squares Problems", chapter 23.
    /// </summary>
    public static double[] NonNegative(double[][] gram, double[] right)
    {
        var x = new double[right.Length];
        var tolerance = 1e-13 * right.Max(Math.Abs);
        List<int> free = [];
        for (var round = 0; round < 5 * x.Length; round++)
        {
            var (pull, entering) = Enumerable
                .Range(0, x.Length)
                .Max(j => (free.Contains(j) ? 0 : right[j] - free.Sum(k => gram[j][k] * x[k]), j));
            if (!(pull > tolerance))
                break;
            free.Add(entering);
            while (free.Count > 0)
            {
                // Go towards the unconstrained solution, as far as the first coefficient that would turn negative.
                var target = Solve(gram, right, free);
                var (reach, blocking) = free.Select((j, i) => target[i] < 0 ? (x[j] / (x[j] - target[i]), j) : (1, -1))
                    .Min();
                for (var i = 0; i < free.Count; i++)
                    x[free[i]] = free[i] == blocking ? 0 : x[free[i]] + reach * (target[i] - x[free[i]]);
                if (!free.Remove(blocking))
                    break;
            }
        }
        return x;
    }

    // Gauss–Jordan on the chosen rows and columns; a positive definite system needs no pivoting.
    private static double[] Solve(double[][] gram, double[] right, List<int> chosen)
    {
        var rows = chosen.ConvertAll(j => (double[])[.. chosen.ConvertAll(k => gram[j][k]), right[j]]);
        for (var pivot = 0; pivot < rows.Count; pivot++)
        {
            for (var i = 0; i < rows.Count; i++)
            {
                var times = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
                for (var k = pivot; k <= rows.Count; k++)
                    rows[i][k] -= times * rows[pivot][k];
            }
        }
        return [.. rows.Select((row, i) => row[^1] / row[i])];
    }
}
