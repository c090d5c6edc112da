using Otsenka.Statistics;

namespace Otsenka.Markets.Curves;

/// <summary>
/// A curve fitted to all prices, and again with each twentieth of them left out. The same refits give the error on
/// held-out prices and jackknife intervals, which assume neither normal nor equal scatter (Efron, "The Jackknife, the
/// Bootstrap and Other Resampling Plans").
/// </summary>
internal sealed class CrossValidation
{
    public const double Confidence = 0.95;
    private const int MostFolds = 20;
    private static readonly double[] Students =
    [
        .. Enumerable.Range(1, MostFolds - 1).Select(freedom => Sample.Student(Confidence, freedom)),
    ];
    private readonly PriceSample sample;
    private readonly Solution[] refits;
    private readonly double[] losses;

    private CrossValidation(
        PriceSample sample,
        double[] weights,
        Solution solution,
        Solution[] refits,
        double[] heldOut
    )
    {
        this.sample = sample;
        this.refits = refits;
        Solution = solution;
        HeldOut = heldOut;
        losses = sample.Each(row => weights[row] * Math.Pow(sample.Prices[row] - heldOut[row], 2));
        Error = Math.Sqrt(losses.Sum() / weights.Sum());
    }

    public Solution Solution { get; }

    /// <summary>Each row's value by the curve that has not seen it.</summary>
    public double[] HeldOut { get; }

    /// <summary>The weighted root mean square error on held-out prices.</summary>
    public double Error { get; }

    public static CrossValidation Run(PriceSample sample, CurveSolver solver, double[] weights, int[] folds)
    {
        var solution = solver.Solve(weights);
        var refits = new Solution[folds.Max() + 1];
        for (var fold = 0; fold < refits.Length; fold++)
        {
            var kept = (double[])weights.Clone();
            for (var row = 0; row < kept.Length; row++)
            {
                if (folds[row] == fold)
                    kept[row] = 0;
            }
            refits[fold] = solver.Solve(kept, solution.Levels);
        }
        var heldOut = sample.Each(row => refits[folds[row]].At(sample, row));
        return new(sample, weights, solution, refits, heldOut);
    }

    /// <summary>Stratified folds of the rows that count: even by model and age, and at random within an age.</summary>
    public static int[] AssignFolds(PriceSample sample, double[] weights)
    {
        var order = sample.Where(row => weights[row] > 0);
        var random = new Random(1);
        var start = 0;
        for (var end = 1; end <= order.Length; end++)
        {
            if (end < order.Length && Stratum(order[end]) == Stratum(order[start]))
                continue;
            random.Shuffle(order.AsSpan(start..end));
            start = end;
        }
        var folds = new int[sample.Count];
        for (var i = 0; i < order.Length; i++)
            folds[order[i]] = i % MostFolds;
        return folds;

        (int Member, int Age) Stratum(int row) => (sample.Member[row], sample.AgeIndex[row]);
    }

    /// <summary>The mean of row-by-row differences, in its own standard errors.</summary>
    public static double PairedT(double[] differences)
    {
        var mean = differences.Average();
        if (mean == 0)
            return 0;
        var variance = differences.Sum(each => (each - mean) * (each - mean)) / (differences.Length - 1);
        return mean / Math.Sqrt(variance / differences.Length);
    }

    /// <summary>
    /// True where this curve's held-out error is within one standard error of that of <paramref name="other"/>.
    /// </summary>
    public bool Ties(CrossValidation other) =>
        Error <= other.Error + 1e-6 * Solution.Shape.Start
        || PairedT(sample.Each(row => losses[row] - other.losses[row])) <= 1;

    /// <summary>
    /// Any non-negative number that a solution gives, with its interval. <paramref name="prices"/> is how many bear on
    /// it.
    /// </summary>
    public Estimate Estimate(Func<Solution, double> of, double most = double.MaxValue, int prices = MostFolds)
    {
        var value = of(Solution);
        var others = Array.ConvertAll(refits, refit => of(refit));
        var mean = others.Average();
        var freedom = Math.Min(prices, others.Length) - 1;
        var error = Math.Sqrt(
            others.Sum(other => (other - mean) * (other - mean)) * (others.Length - 1) / others.Length
        );
        if (freedom < 1 || !double.IsFinite(error) || others.All(other => other == value))
            return new(value);
        var margin = error * Students[freedom - 1];
        return new(value, Math.Max(0, value - margin), Math.Min(most, value + margin));
    }
}
