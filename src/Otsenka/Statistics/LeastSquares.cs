using MathNet.Numerics.Distributions;

namespace Otsenka.Statistics;

/// <summary>A solved coefficient with its standard error.</summary>
internal readonly record struct Coefficient(double Value, double StandardError, int Freedom)
{
    public double T => Value / StandardError;

    /// <summary>The two-sided probability of so large a coefficient where the true one is 0.</summary>
    public double P
    {
        get
        {
            if (double.IsFinite(T))
                return 2 * StudentT.CDF(0, 1, Freedom, -Math.Abs(T));

            // A perfect fit leaves no doubt either way.
            return Value == 0 ? 1 : 0;
        }
    }

    /// <summary>Half the width of the confidence interval.</summary>
    public double Margin(double confidence) => Sample.Student(confidence, Freedom) * StandardError;
}

/// <summary>Ordinary least squares, by QR on centred, scaled columns.</summary>
internal sealed class LeastSquares
{
    private readonly QrDecomposition design;

    // 1, or 0 in a fit through the origin.
    private readonly int intercepts;

    private LeastSquares(
        QrDecomposition design,
        int intercepts,
        double[] solution,
        double[] residuals,
        double totalSquares
    )
    {
        this.design = design;
        this.intercepts = intercepts;
        var slopes = solution[1..];
        Count = residuals.Length;
        Freedom = Count - slopes.Length - intercepts;
        Residuals = residuals;
        ResidualSquares = residuals.Sum(residual => residual * residual);
        TotalSquares = totalSquares;

        var origin = new double[slopes.Length];
        Intercept = WithError(solution[0], Leverage(origin));
        Slopes = [.. slopes.Select((slope, j) => WithError(slope, design.Variance(j)))];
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

    public double AdjustedRSquared => 1 - (1 - RSquared) * (Count - intercepts) / Freedom;

    /// <summary>Infinite in a perfect fit.</summary>
    public double F =>
        RSquared == 0 ? 0 : (TotalSquares - ResidualSquares) / Slopes.Count / (ResidualSquares / Freedom);

    /// <summary>The probability of so large an <see cref="F"/> where no column matters.</summary>
    public double Significance => double.IsFinite(F) ? 1 - FisherSnedecor.CDF(Slopes.Count, Freedom, F) : 0;

    /// <summary>
    /// The fit, or null where there are no more rows than coefficients or a column is a combination of the others.
    /// </summary>
    public static LeastSquares? Fit(IReadOnlyList<double[]> columns, double[] y, bool intercept = true)
    {
        var intercepts = intercept ? 1 : 0;
        if (y.Length <= columns.Count + intercepts || QrDecomposition.Of(columns, centred: intercept) is not { } design)
            return null;

        // One round of iterative refinement wins back the digits that centring costs the intercept.
        var solution = design.Solve(y);
        var corrections = design.Solve(ResidualsOf(columns, y, solution));
        for (var j = 0; j < solution.Length; j++)
            solution[j] += corrections[j];

        var centre = intercept ? y.Average() : 0;
        var totalSquares = y.Sum(value => (value - centre) * (value - centre));
        return new(design, intercepts, solution, ResidualsOf(columns, y, solution), totalSquares);
    }

    public double Predict(double[] x) => Intercept.Value + Slopes.Select((slope, j) => slope.Value * x[j]).Sum();

    /// <summary>The variance of the fitted value at <paramref name="x"/>, in units of the residual variance.</summary>
    public double Leverage(double[] x) => (double)intercepts / Count + design.Distance(x);

    /// <summary>Half the width of the interval for one new observation at <paramref name="x"/>.</summary>
    public double PredictionMargin(double[] x, double confidence) =>
        Sample.Student(confidence, Freedom) * StandardError * Math.Sqrt(1 + Leverage(x));

    private static double[] ResidualsOf(IReadOnlyList<double[]> columns, double[] y, double[] solution) =>
        [.. y.Select((observed, row) => Residual(columns, row, observed, solution))];

    // The terms nearly cancel, so each rounding error is carried along (Ogita, Rump and Oishi, "Accurate sum and dot
    // product").
    private static double Residual(IReadOnlyList<double[]> columns, int row, double observed, double[] solution)
    {
        var sum = observed;
        var roundingErrors = 0.0;
        for (var j = 0; j < solution.Length; j++)
        {
            var x = j == 0 ? -1 : -columns[j - 1][row];
            var term = solution[j] * x;
            var productError = Math.FusedMultiplyAdd(solution[j], x, -term);
            var next = sum + term;
            var added = next - sum;
            roundingErrors += productError + (sum - (next - added)) + (term - added);
            sum = next;
        }
        return sum + roundingErrors;
    }

    private Coefficient WithError(double value, double relativeVariance) =>
        new(value, StandardError * Math.Sqrt(relativeVariance), Freedom);
}
