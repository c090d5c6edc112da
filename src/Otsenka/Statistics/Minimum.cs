namespace Otsenka.Statistics;

/// <summary>
/// Minimisers that need no starting value. Math.NET's searches stop at the nearest minimum and leave the bounds they
/// are given.
/// </summary>
internal static class Minimum
{
    private const int GridSteps = 32;
    private const int Refinements = 16;

    // A relative change below this is rounding error.
    private const double Rounding = 1e-13;
    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2;

    /// <summary>
    /// Where <paramref name="cost"/> is least between two bounds: a grid finds the valley, golden sections narrow it,
    /// and a parabola finds its bottom. A minimum on a bound is returned as exactly that bound.
    /// </summary>
    public static double Between(double low, double high, Func<double, double> cost)
    {
        var step = (high - low) / GridSteps;
        var onGrid = SearchGrid(low, high, step, cost);
        var refined = Refine(Math.Max(low, onGrid.X - step), Math.Min(high, onGrid.X + step), cost);
        return refined.Cost < onGrid.Cost * (1 - Rounding) ? refined.X : onGrid.X;
    }

    /// <summary>
    /// The x ≥ 0 that minimises ½·x′Gx − b′x for a positive definite G, by the active set of Lawson and Hanson,
    /// "Solving Least Squares Problems", chapter 23.
    /// </summary>
    public static double[] NonNegative(double[][] gram, double[] right)
    {
        var x = new double[right.Length];
        var tolerance = Rounding * right.Max(Math.Abs);
        List<int> free = [];
        for (var round = 0; round < 5 * x.Length; round++)
        {
            var (descent, steepest) = Enumerable.Range(0, x.Length).Max(j => (Descent(j), j));
            if (!(descent > tolerance))
                break;
            free.Add(steepest);
            MoveToFeasibleMinimum(gram, right, free, x);
        }
        return x;

        // Minus the gradient, for an unknown that is held at 0.
        double Descent(int j) => free.Contains(j) ? 0 : right[j] - free.Sum(k => gram[j][k] * x[k]);
    }

    private static (double X, double Cost) SearchGrid(double low, double high, double step, Func<double, double> cost)
    {
        var best = (X: low, Cost: cost(low));
        for (var i = 1; i <= GridSteps; i++)
        {
            var x = i == GridSteps ? high : low + step * i;
            var atX = cost(x);
            if (atX < best.Cost)
                best = (x, atX);
        }
        return best;
    }

    // Golden-section search, then the vertex of the parabola through its last two points and their middle.
    private static (double X, double Cost) Refine(double from, double to, Func<double, double> cost)
    {
        var left = to - Golden * (to - from);
        var right = from + Golden * (to - from);
        var atLeft = cost(left);
        var atRight = cost(right);
        for (var i = 0; i < Refinements; i++)
        {
            if (atLeft <= atRight)
            {
                to = right;
                right = left;
                atRight = atLeft;
                left = to - Golden * (to - from);
                atLeft = cost(left);
            }
            else
            {
                from = left;
                left = right;
                atLeft = atRight;
                right = from + Golden * (to - from);
                atRight = cost(right);
            }
        }

        var middle = (left + right) / 2;
        var half = (right - left) / 2;
        var secondDifference = atLeft + atRight - 2 * cost(middle);
        var vertex = Math.Clamp(middle - half * (atRight - atLeft) / (2 * secondDifference), from, to);
        if (double.IsNaN(vertex))
            return (left, atLeft);
        var atVertex = cost(vertex);
        return atVertex <= atLeft ? (vertex, atVertex) : (left, atLeft);
    }

    // Goes towards the unconstrained solution. The first unknown that would turn negative is held at 0 from there on.
    private static void MoveToFeasibleMinimum(double[][] gram, double[] right, List<int> free, double[] x)
    {
        const int None = -1;
        while (free.Count > 0)
        {
            var target = Solve(gram, right, free);
            var limits = free.Select((j, i) => target[i] < 0 ? (x[j] / (x[j] - target[i]), j) : (1, None));
            var (stepLength, blocking) = limits.Min();
            foreach (var (i, j) in free.Index())
                x[j] = j == blocking ? 0 : x[j] + stepLength * (target[i] - x[j]);
            if (blocking == None)
                return;
            free.Remove(blocking);
        }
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
