using Otsenka.Markets.Model.Data;
using Otsenka.Statistics;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>What one round knew of each listing. A listing with no weight was held out of that round.</summary>
/// <param name="Residuals">Its log price less the estimate from all other listings in the round.</param>
/// <param name="Weights">Its weight as evidence, about 1 for an ordinary listing.</param>
/// <param name="Spreads">How large its residual was expected to be.</param>
internal sealed record Round(float[] Residuals, float[] Weights, float[] Spreads)
{
    /// <summary>The round with what a later step has corrected taken off each residual.</summary>
    public Round Less(float[] corrections) =>
        this with
        {
            Residuals = [.. Residuals.Select((residual, i) => residual - corrections[i])],
        };
}

/// <summary>
/// Fits the additive model in rounds, learning in each the size of every block of effects and the weight of every
/// listing.
/// </summary>
internal sealed class Regression
{
    // Student's degrees of freedom for the errors: heavy tails, so that an absurd price weighs almost nothing.
    private const double Tails = 3.5;

    // The residual scale is the mean size of a residual, clipped at so many scales, times a margin that grows as
    // listings get fewer.
    private const double Clip = 4;
    private const double Margin = 1.2;
    private const double Caution = 1;
    private const int Folds = 8;

    // Many listings settle the weights in few rounds.
    private const int MostRounds = 8;
    private const int FewestRounds = 4;
    private const int RowsInAllRounds = 60000;

    private readonly TrainingSet training;
    private readonly NestedSolver solver;
    private readonly VarianceComponents effects;
    private readonly double[] robustness;
    private readonly double centre;

    public Regression(TrainingSet training, Design design, CancellationToken cancellation)
    {
        (this.training, effects) = (training, new(design));
        centre = Sample.Median(training.LogPrices);
        var (targets, spread) = (
            Array.ConvertAll(training.LogPrices, price => price - centre),
            Sample.RobustDeviation(training.LogPrices)
        );
        solver = new(training, design, targets, cancellation);
        var start = Math.Max(0.02, spread / 4);
        ResidualScale = new(training, centre, spread, start);
        Scales = Array.ConvertAll(targets, _ => start);
        robustness = Array.ConvertAll(targets, target => Weight(target / (4 * start + 0.2)));

        var rounds = Math.Clamp(RowsInAllRounds / training.Count, FewestRounds, MostRounds);
        List<Round> trials = [];
        for (var round = 0; round < rounds - 1; round++)
        {
            var result = Solve(heldOut: round - 1);
            if (round > 0)
                trials.Add(result);
            effects.Learn(solver.Fronts);
        }
        (Trials, Final) = (trials, Solve(heldOut: -1));
        Shifts = effects.Share(solver.Fronts);
        Shifts[0].Values[0] += centre;
        Unexplained = Array.ConvertAll(effects.Variances, level => level.Sum());
    }

    /// <summary>The rounds that held listings out, on which later steps can be judged honestly.</summary>
    public IReadOnlyList<Round> Trials { get; }

    public Round Final { get; }

    public ResidualScale ResidualScale { get; }

    /// <summary>The residual scale of each listing, as the others tell it.</summary>
    public double[] Scales { get; private set; }

    /// <summary>By the id of the group: the columns in which it differs from its parent, and by how much.</summary>
    public (int[] Columns, double[] Values)[] Shifts { get; }

    /// <summary>By depth: the variance of all that a group with no listings may differ from its parent in.</summary>
    public double[] Unexplained { get; }

    private static double Weight(double standardised) => (Tails + 1) / (Tails + standardised * standardised);

    // Multiplicative hashing spreads neighbouring listings over the folds without a random generator.
    private static int FoldOf(int listing) => (int)(unchecked((uint)listing * 2654435769u) * (ulong)Folds >> 32);

    private Round Solve(int heldOut)
    {
        var count = training.Count;
        var (weights, sizes, expected) = (new double[count], new double[count], new double[count]);
        for (var i = 0; i < count; i++)
            weights[i] = FoldOf(i) == heldOut ? 0 : robustness[i] / (Scales[i] * Scales[i]);
        solver.Solve(weights, effects.Variances);

        var round = new Round(new float[count], new float[count], new float[count]);
        var (variances, margin) = (new double[count], Margin + Caution / Math.Sqrt(count));
        for (var i = 0; i < count; i++)
        {
            var rest = Math.Max(1e-9, 1 - weights[i] * solver.Variances[i]);
            var residual = (training.LogPrices[i] - centre - solver.Fitted[i]) / rest;
            variances[i] = Math.Max(0, solver.Variances[i]) / rest;
            (round.Residuals[i], expected[i]) = ((float)residual, training.LogPrices[i] - residual);
            sizes[i] =
                Scales[i]
                * Math.Min(Math.Abs(residual) / Math.Sqrt(Scales[i] * Scales[i] + variances[i]), Clip)
                * margin;
        }
        Scales = ResidualScale.Learn(sizes, expected);
        for (var i = 0; i < count; i++)
        {
            var spread = Math.Sqrt(Scales[i] * Scales[i] + variances[i]);
            robustness[i] = Weight(round.Residuals[i] / spread);
            round.Spreads[i] = (float)spread;
            round.Weights[i] = weights[i] > 0 ? (float)(robustness[i] * Math.Pow(Scales[i] / spread, 2)) : 0;
        }
        return round;
    }
}
