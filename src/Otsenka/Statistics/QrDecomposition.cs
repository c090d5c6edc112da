namespace Otsenka.Statistics;

/// <summary>
/// The QR factors of centred columns, by modified Gram–Schmidt. Math.NET's QR solves dependent columns without a word,
/// and the designs here are a few columns wide.
/// </summary>
internal sealed class QrDecomposition
{
    // A column that keeps less than this share of its length once the others are taken out of it is dependent on them.
    private const double RankTolerance = 1e-7;
    private readonly double[][] q;
    private readonly double[,] r;
    private readonly double[] means;
    private readonly bool centred;

    private QrDecomposition(double[][] q, double[,] r, double[] means, bool centred)
    {
        this.q = q;
        this.r = r;
        this.means = means;
        this.centred = centred;
    }

    /// <summary>The factors, or null where the columns are not independent.</summary>
    public static QrDecomposition? Of(IReadOnlyList<double[]> columns, bool centred)
    {
        double[] means = [.. columns.Select(column => centred ? column.Average() : 0)];
        double[][] q = [.. columns.Select((column, j) => Array.ConvertAll(column, x => x - means[j]))];
        var r = new double[q.Length, q.Length];
        for (var j = 0; j < q.Length; j++)
        {
            var length = Math.Sqrt(Dot(q[j], q[j]));
            for (var i = 0; i < j; i++)
                r[i, j] = TakeOut(q[i], q[j]);
            var remaining = Math.Sqrt(Dot(q[j], q[j]));
            if (!(remaining > RankTolerance * length) || (centred && Sample.IsConstant(columns[j])))
                return null;
            r[j, j] = remaining;
            q[j] = Array.ConvertAll(q[j], x => x / remaining);
        }
        return new(q, r, means, centred);
    }

    /// <summary>The intercept, then the slopes, that fit <paramref name="y"/> best.</summary>
    public double[] Solve(double[] y)
    {
        var mean = centred ? y.Average() : 0;
        var rest = Array.ConvertAll(y, value => value - mean);
        var slopes = Array.ConvertAll(q, direction => TakeOut(direction, rest));
        for (var j = q.Length - 1; j >= 0; j--)
        {
            slopes[j] /= r[j, j];
            for (var i = 0; i < j; i++)
                slopes[i] -= r[i, j] * slopes[j];
        }
        return [mean - Dot(slopes, means), .. slopes];
    }

    /// <summary>The squared distance of a point from the centre, measured by the scatter of the rows.</summary>
    public double Distance(double[] x) => Quadratic([.. x.Select((value, j) => value - means[j])]);

    /// <summary>The variance of a slope, in units of the residual variance.</summary>
    public double Variance(int column) => Quadratic([.. means.Select((_, j) => j == column ? 1.0 : 0)]);

    /// <summary>
    /// Turns <paramref name="z"/>, in place, into coordinates in which the columns are independent and of unit length.
    /// </summary>
    public double[] Whiten(double[] z)
    {
        for (var j = 0; j < z.Length; j++)
        {
            for (var i = 0; i < j; i++)
                z[j] -= r[i, j] * z[i];
            z[j] /= r[j, j];
        }
        return z;
    }

    private static double Dot(double[] first, double[] second)
    {
        var sum = 0.0;
        for (var i = 0; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }

    // Subtracts the projection on a unit vector in place, and returns its length.
    private static double TakeOut(double[] direction, double[] from)
    {
        var length = Dot(direction, from);
        for (var i = 0; i < from.Length; i++)
            from[i] -= length * direction[i];
        return length;
    }

    // z′(R′R)⁻¹z.
    private double Quadratic(double[] z)
    {
        var whitened = Whiten(z);
        return Dot(whitened, whitened);
    }
}
