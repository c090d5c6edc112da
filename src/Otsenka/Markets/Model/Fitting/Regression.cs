using Otsenka.Markets.Model.Data;
using Otsenka.Statistics;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// Fits the additive model by iteratively reweighted ridge regression, learning in each round the variance of every
/// block of effects and the weight of every listing.
/// </summary>
internal sealed class Regression
{
    // Student's degrees of freedom for the errors: heavy tails, so that an odd price weighs little.
    private const double DegreesOfFreedom = 3.5;

    // The residual scale is the mean size of a residual, clipped at so many scales, times a margin that grows as
    // listings get fewer.
    private const double Clip = 4;
    private const double Margin = 1.2;
    private const double SmallSampleMargin = 1;

    // The first residual scale is a share of the spread of all log prices.
    private const double FirstScaleShare = 0.25;
    private const double LeastFirstScale = 0.02;

    // Each round between the first and the last holds out another fold.
    private const int Folds = 8;
    private const int NoFold = -1;

    // Many listings settle the weights in few rounds.
    private const int MostRounds = 8;
    private const int FewestRounds = 3;
    private const int RowsInAllRounds = 80000;

    // A weight of 0 would mean a listing that is held out.
    private const double AbsurdWeight = 1e-6;

    private readonly TrainingSet training;
    private readonly ModelStages stages;
    private readonly NestedSolver solver;
    private readonly VarianceComponents components;
    private readonly ResidualScale scale;
    private readonly double[] robustness;
    private readonly bool[] isAbsurd;
    private readonly double centre;
    private double[] scales;

    private Regression(
        TrainingSet training,
        Design design,
        ModelStages stages,
        NestedSolver solver,
        ResidualScale scale,
        double[] scales,
        double[] robustness
    )
    {
        this.training = training;
        this.stages = stages;
        this.solver = solver;
        this.scale = scale;
        this.scales = scales;
        this.robustness = robustness;
        components = new(design);
        centre = scale.Parameters.Centre;
        isAbsurd = new bool[training.Count];
    }

    public static RegressionFit Fit(
        TrainingSet training,
        Design design,
        ModelStages stages,
        CancellationToken cancellation
    )
    {
        var centre = Sample.Median(training.LogPrices);
        var targets = Array.ConvertAll(training.LogPrices, price => price - centre);
        var solver = NestedSolver.Prepare(training, design, targets, cancellation);

        var spread = Sample.RobustDeviation(training.LogPrices);
        var firstScale = Math.Max(LeastFirstScale, FirstScaleShare * spread);
        var scale = ResidualScale.Constant(training, centre, spread, firstScale);
        var scales = Array.ConvertAll(targets, _ => firstScale);

        // Before any fit a price can be judged only against all prices, and with room to spare.
        var tolerance = firstScale / FirstScaleShare + 0.2;
        var robustness = Array.ConvertAll(targets, target => RobustWeight(stages, target / tolerance));
        return new Regression(training, design, stages, solver, scale, scales, robustness).Run();
    }

    // Multiplicative hashing spreads neighbouring listings over the folds without a random generator.
    private static int FoldOf(int listing)
    {
        const uint GoldenRatio = 2654435769;
        var hash = unchecked((uint)listing * GoldenRatio);
        return (int)((hash * (ulong)Folds) >> 32);
    }

    private static double RobustWeight(ModelStages stages, double standardised) =>
        stages.HasFlag(ModelStages.RobustWeights)
            ? (DegreesOfFreedom + 1) / (DegreesOfFreedom + standardised * standardised)
            : 1;

    private RegressionFit Run()
    {
        var rounds = Math.Clamp(RowsInAllRounds / training.Count, FewestRounds, MostRounds);
        RunRound(NoFold);
        LearnVarianceComponents();
        List<Round> trials = [];
        for (var fold = 0; fold < rounds - 2; fold++)
        {
            trials.Add(RunRound(fold));
            LearnVarianceComponents();
        }
        var final = RunRound(NoFold, isFinal: true);

        var shifts = components.ShiftsByGroup(solver.Fronts);
        shifts[training.Hierarchy.Market.Id].Values[ModelTerms.PriceLevel] += centre;
        var unexplained = Array.ConvertAll(components.Variances, level => level.Sum());
        return new(shifts, unexplained, scale, scales, final, trials, isAbsurd);
    }

    private void LearnVarianceComponents()
    {
        if (stages.HasFlag(ModelStages.VarianceComponents))
            components.Learn(solver.Fronts);
    }

    private Round RunRound(int heldOutFold, bool isFinal = false)
    {
        var weights = new double[training.Count];
        for (var i = 0; i < weights.Length; i++)
            weights[i] = FoldOf(i) == heldOutFold ? 0 : robustness[i] / (scales[i] * scales[i]);
        solver.Solve(weights, components.Variances);

        var (residuals, variances) = LeaveOneOut(weights);
        if (!isFinal && stages.HasFlag(ModelStages.RobustWeights))
            AbsurdPrices.Mark(training, residuals, scale.Parameters.Spread, isAbsurd);
        LearnScales(residuals, variances);
        return Reweight(residuals, variances, weights);
    }

    // Leaving a listing out divides its residual, and the variance of its estimate, by 1 − leverage.
    private (float[] Residuals, double[] Variances) LeaveOneOut(double[] weights)
    {
        var residuals = new float[weights.Length];
        var variances = new double[weights.Length];
        for (var i = 0; i < weights.Length; i++)
        {
            var leverage = weights[i] * solver.Variances[i];
            var divisor = Math.Max(1e-9, 1 - leverage);
            residuals[i] = (float)((training.LogPrices[i] - centre - solver.Fitted[i]) / divisor);
            variances[i] = Math.Max(0, solver.Variances[i]) / divisor;
        }
        return (residuals, variances);
    }

    // Sets the robust weights for the next round, and returns what this one knew.
    private Round Reweight(float[] residuals, double[] variances, double[] weights)
    {
        var round = new Round(residuals, new float[residuals.Length], new float[residuals.Length]);
        for (var i = 0; i < residuals.Length; i++)
        {
            var spread = Math.Sqrt(scales[i] * scales[i] + variances[i]);
            var noiseShare = scales[i] / spread;
            robustness[i] = isAbsurd[i] ? AbsurdWeight : RobustWeight(stages, residuals[i] / spread);
            round.Spreads[i] = (float)spread;
            round.Weights[i] = weights[i] > 0 ? (float)(robustness[i] * noiseShare * noiseShare) : 0;
        }
        return round;
    }

    private void LearnScales(float[] residuals, double[] variances)
    {
        var sizes = new double[residuals.Length];
        var expected = new double[residuals.Length];
        var margin = Margin + SmallSampleMargin / Math.Sqrt(residuals.Length);
        for (var i = 0; i < sizes.Length; i++)
        {
            var standardised = Math.Abs(residuals[i]) / Math.Sqrt(scales[i] * scales[i] + variances[i]);
            sizes[i] = isAbsurd[i] ? scales[i] : scales[i] * Math.Min(standardised, Clip) * margin;
            expected[i] = training.LogPrices[i] - residuals[i];
        }
        scales = scale.Learn(sizes, expected, varies: stages.HasFlag(ModelStages.VarianceFunction));
    }
}
