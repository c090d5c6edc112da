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
    private const double Tails = 3.5;

    // The residual scale is the mean size of a residual, clipped at so many scales, times a margin that grows as
    // listings get fewer.
    private const double Clip = 4;
    private const double Margin = 1.2;
    private const double Caution = 1;
    private const int Folds = 8;

    // Many listings settle the weights in few rounds.
    private const int MostRounds = 8;
    private const int FewestRounds = 3;
    private const int RowsInAllRounds = 80000;

    // A weight of 0 would mean a listing that is held out.
    private const double AbsurdWeight = 1e-6;

    private readonly TrainingSet training;
    private readonly Stages stages;
    private readonly NestedSolver solver;
    private readonly VarianceComponents components;
    private readonly ResidualScale scale;
    private readonly double[] robustness;
    private readonly bool[] isAbsurd;
    private readonly double centre;
    private double[] scales;

    private Regression(TrainingSet training, Design design, Stages stages, CancellationToken cancellation)
    {
        this.training = training;
        this.stages = stages;
        components = new(design);
        centre = Sample.Median(training.LogPrices);
        var targets = Array.ConvertAll(training.LogPrices, price => price - centre);
        solver = new(training, design, targets, cancellation);

        var spread = Sample.RobustDeviation(training.LogPrices);
        var start = Math.Max(0.02, spread / 4);
        scale = ResidualScale.Constant(training, centre, spread, start);
        scales = Array.ConvertAll(targets, _ => start);
        robustness = Array.ConvertAll(targets, target => Weight(target / (4 * start + 0.2)));
        isAbsurd = new bool[training.Count];
    }

    public static RegressionFit Fit(
        TrainingSet training,
        Design design,
        Stages stages,
        CancellationToken cancellation
    ) => new Regression(training, design, stages, cancellation).Run();

    // Multiplicative hashing spreads neighbouring listings over the folds without a random generator.
    private static int FoldOf(int listing) => (int)(unchecked((uint)listing * 2654435769u) * (ulong)Folds >> 32);

    private RegressionFit Run()
    {
        var rounds = Math.Clamp(RowsInAllRounds / training.Count, FewestRounds, MostRounds);
        List<Round> trials = [];
        for (var round = 0; round < rounds - 1; round++)
        {
            var result = Solve(heldOut: round - 1);
            if (round > 0)
                trials.Add(result);
            if (stages.HasFlag(Stages.VarianceComponents))
                components.Learn(solver.Fronts);
        }
        var final = Solve(heldOut: -1, isFinal: true);
        var shifts = components.Share(solver.Fronts);
        shifts[0].Values[0] += centre;
        var unexplained = Array.ConvertAll(components.Variances, level => level.Sum());
        return new(shifts, unexplained, scale, scales, final, trials, isAbsurd);
    }

    private double Weight(double standardised) =>
        stages.HasFlag(Stages.RobustWeights) ? (Tails + 1) / (Tails + standardised * standardised) : 1;

    private Round Solve(int heldOut, bool isFinal = false)
    {
        var count = training.Count;
        var weights = new double[count];
        for (var i = 0; i < count; i++)
            weights[i] = FoldOf(i) == heldOut ? 0 : robustness[i] / (scales[i] * scales[i]);
        solver.Solve(weights, components.Variances);

        // Leaving a listing out divides its residual, and the variance of its estimate, by 1 − leverage.
        var round = new Round(new float[count], new float[count], new float[count]);
        var variances = new double[count];
        for (var i = 0; i < count; i++)
        {
            var rest = Math.Max(1e-9, 1 - weights[i] * solver.Variances[i]);
            round.Residuals[i] = (float)((training.LogPrices[i] - centre - solver.Fitted[i]) / rest);
            variances[i] = Math.Max(0, solver.Variances[i]) / rest;
        }
        if (!isFinal && stages.HasFlag(Stages.RobustWeights))
            AbsurdPrices.Mark(training, round.Residuals, scale.Parameters.Spread, isAbsurd);
        LearnScales(round.Residuals, variances);
        for (var i = 0; i < count; i++)
        {
            var spread = Math.Sqrt(scales[i] * scales[i] + variances[i]);
            var resolved = scales[i] / spread;
            robustness[i] = isAbsurd[i] ? AbsurdWeight : Weight(round.Residuals[i] / spread);
            round.Spreads[i] = (float)spread;
            round.Weights[i] = weights[i] > 0 ? (float)(robustness[i] * resolved * resolved) : 0;
        }
        return round;
    }

    private void LearnScales(float[] residuals, double[] variances)
    {
        var sizes = new double[residuals.Length];
        var expected = new double[residuals.Length];
        var margin = Margin + Caution / Math.Sqrt(residuals.Length);
        for (var i = 0; i < sizes.Length; i++)
        {
            var standardised = Math.Abs(residuals[i]) / Math.Sqrt(scales[i] * scales[i] + variances[i]);
            sizes[i] = isAbsurd[i] ? scales[i] : scales[i] * Math.Min(standardised, Clip) * margin;
            expected[i] = training.LogPrices[i] - residuals[i];
        }
        scales = scale.Learn(sizes, expected, varies: stages.HasFlag(Stages.VarianceFunction));
    }
}
