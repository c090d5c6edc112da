using MathNet.Numerics.Distributions;

namespace Otsenka.Statistics;

/// <summary>A solved coefficient with its standard error.</summary>
internal readonly record struct Coefficient(double Value, double StandardError, int Freedom)
{
    public double T => Value / StandardError;

    /// <summary>The two-sided probability of so large a coefficient where the true one is 0.</summary>
    public double P =>
        double.IsFinite(T) ? 2 * StudentT.CDF(0, 1, Freedom, -Math.Abs(T))
        : Value == 0 ? 1
        : 0;

    /// <summary>Half the width of the confidence interval.</summary>
    public double Margin(double confidence) => Sample.Student(confidence, Freedom) * StandardError;
}

/// <summary>Ordinary least squares, by QR on centred, scaled columns.</summary>
internal sealed class LeastSquares
{
    private readonly Orthogonal design;
    private readonly int first;

    private LeastSquares(IReadOnlyList<double[]> columns, double[] y, Orthogonal design, bool intercept)
    {
        (this.design, first, Count) = (design, intercept ? 1 : 0, y.Length);
        Freedom = Count - columns.Count - first;

        // One round of refinement wins back the digits that centring costs the intercept.
        var solution = design.Solve(y);
        solution =
        [
            .. solution.Zip(design.Solve(Misses(columns, y, solution)), (rough, correction) => rough + correction),
        ];
        Residuals = Misses(columns, y, solution);

        var centre = intercept ? y.Average() : 0;
        (ResidualSquares, TotalSquares) = (
            Residuals.Sum(miss => miss * miss),
            y.Sum(value => (value - centre) * (value - centre))
        );
        Intercept = new(solution[0], StandardError * Math.Sqrt(Leverage(new double[columns.Count])), Freedom);
        Slopes =
        [
            .. solution
                .Skip(1)
                .Select((slope, j) => new Coefficient(slope, StandardError * Math.Sqrt(design.Variance(j)), Freedom)),
        ];
    }

    public int Count { get; }

    /// <summary>The residual degrees of freedom.</summary>
    public int Freedom { get; }

    /// <summary>0 in a fit through the origin.</summary>
    public Coefficient Intercept { get; }

    public IReadOnlyList<Coefficient> Slopes { get; }

    public IReadOnlyList<double> Residuals { get; }

    public double ResidualSquares { get; }

    /// <summary>About the mean, or about 0 in a fit through the origin.</summary>
    public double TotalSquares { get; }

    public double StandardError => Math.Sqrt(ResidualSquares / Freedom);

    /// <summary>0 where there is no scatter to explain.</summary>
    public double RSquared => TotalSquares > 0 ? Math.Max(0, 1 - ResidualSquares / TotalSquares) : 0;

    public double AdjustedRSquared => 1 - (1 - RSquared) * (Count - first) / Freedom;

    /// <summary>Infinite in a perfect fit.</summary>
    public double F =>
        RSquared == 0 ? 0 : (TotalSquares - ResidualSquares) / Slopes.Count / (ResidualSquares / Freedom);

    /// <summary>The probability of so large an <see cref="F"/> where no column matters.</summary>
    public double Significance => double.IsFinite(F) ? 1 - FisherSnedecor.CDF(Slopes.Count, Freedom, F) : 0;

    /// <summary>
    /// The fit, or null where there are no more rows than coefficients or a column is a combination of the others.
    /// </summary>
    public static LeastSquares? Fit(IReadOnlyList<double[]> columns, double[] y, bool intercept = true) =>
        y.Length > columns.Count + (intercept ? 1 : 0) && Orthogonal.Of(columns, intercept) is { } design
            ? new(columns, y, design, intercept)
            : null;

    public double Predict(double[] x) => Intercept.Value + Slopes.Select((slope, j) => slope.Value * x[j]).Sum();

    /// <summary>The variance of the fitted value at <paramref name="x"/>, in units of the residual variance.</summary>
    public double Leverage(double[] x) => (double)first / Count + design.Distance(x);

    /// <summary>Half the width of the interval for one new observation at <paramref name="x"/>.</summary>
    public double PredictionMargin(double[] x, double confidence) =>
        Sample.Student(confidence, Freedom) * StandardError * Math.Sqrt(1 + Leverage(x));

    // The terms nearly cancel, so each rounding error is carried along (Ogita, Rump and Oishi, "Accurate sum and dot
    // product").
    private static double[] Misses(IReadOnlyList<double[]> columns, double[] y, double[] solution) =>
        [
            .. y.Select(
                (sum, row) =>
                {
                    var lost = 0.0;
                    for (var j = 0; j < solution.Length; j++)
                    {
                        var x = j == 0 ? -1 : -columns[j - 1][row];
                        var term = solution[j] * x;
                        var next = sum + term;
                        var taken = next - sum;
                        lost += Math.FusedMultiplyAdd(solution[j], x, -term) + (sum - (next - taken)) + (term - taken);
                        sum = next;
                    }
                    return sum + lost;
                }
            ),
        ];
}
