using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>What <see cref="PredictionIntervals"/> learn from the listings' leave-one-out residuals.</summary>
/// <param name="Unexplained">By depth: the variance of all that a group with no listings may differ in.</param>
/// <param name="Importances">For each feature, the variance of log price that not knowing it adds.</param>
/// <param name="GroupVarianceFactor">κ: how much of the variance that is left in a group shows in one asset.</param>
/// <param name="Sides">The multiplier of each side of an interval.</param>
/// <param name="Residuals">In their own spreads, rising.</param>
internal sealed record Calibration(
    double[] Unexplained,
    double[] Importances,
    double GroupVarianceFactor,
    QuantileRegression Sides,
    double[] Residuals
)
{
    private const int MostSampled = 200;
    private const int MostJudged = 10000;

    // The listings choose among these.
    private static readonly double[] GroupVarianceFactors = [0.4, 0.6, 0.9, 1.3, 2, 3];

    public static Calibration Fit(TrainingSet training, RegressionFit regression, Pricer pricer, ModelStages stages)
    {
        var uncalibrated = new Calibration(
            regression.Unexplained,
            ImportancesOf(training, pricer),
            GroupVarianceFactor: 1,
            QuantileRegression.None,
            Residuals: []
        );
        var intervals = new PredictionIntervals(training, regression.Scale, uncalibrated);
        var predictions = LeaveOneOut(training, regression, pricer.NearestListings.Round, intervals);

        var factor = GroupVarianceFactors.MinBy(each => NegativeLogLikelihood(predictions, each));
        var residuals = Array.ConvertAll(predictions, each => each.Residual / each.Spread(factor));
        var ages = Array.ConvertAll(predictions, each => each.Age);
        var logPrices = Array.ConvertAll(predictions, each => each.LogPrice);
        var sides = stages.HasFlag(ModelStages.QuantileRegression)
            ? QuantileRegression.Fit(ages, residuals, logPrices)
            : QuantileRegression.None;
        for (var i = 0; i < residuals.Length; i++)
        {
            var (below, above) = sides.Of(ages[i], logPrices[i]);
            residuals[i] /= residuals[i] < 0 ? below : above;
        }
        Array.Sort(residuals);
        return uncalibrated with { GroupVarianceFactor = factor, Sides = sides, Residuals = residuals };
    }

    // For each listing whose price is not absurd.
    private static Prediction[] LeaveOneOut(
        TrainingSet training,
        RegressionFit regression,
        Round round,
        PredictionIntervals intervals
    )
    {
        int[] listings = [.. Enumerable.Range(0, training.Count).Where(listing => !regression.IsAbsurd[listing])];
        var predictions = new Prediction[listings.Length];
        Parallel.For(0, listings.Length, i =>
        {
            var listing = listings[i];
            var group = training.Hierarchy.Leaves[listing];
            var noise = regression.Scales[listing] * regression.Scales[listing];
            predictions[i] = new(
                Age: training[listing][Feature.Age],
                LogPrice: training.LogPrices[listing] - round.Residuals[listing],
                Residual: round.Residuals[listing],
                OwnVariance: noise + intervals.FeatureVariance(group, training[listing]),
                GroupVariance: intervals.GroupVariance(group, noise, ownListings: 1)
            );
        });
        return predictions;
    }

    // Under Laplace's distribution at its best scale, with large residuals clipped and a prior for a factor near 1.
    private static double NegativeLogLikelihood(Prediction[] predictions, double factor)
    {
        var sizes = 0.0;
        var logSpreads = 0.0;
        var count = 0;
        for (var i = 0; i < predictions.Length; i += 1 + predictions.Length / MostJudged)
        {
            var spread = predictions[i].Spread(factor);
            sizes += Math.Min(Math.Abs(predictions[i].Residual) / spread, PredictionIntervals.Clip);
            logSpreads += Math.Log(spread);
            count++;
        }
        return count * Math.Log(sizes / count + 1e-9) + logSpreads + Math.Pow(Math.Log(factor), 2);
    }

    // The mean squared change in log price when a feature is replaced by what is typical.
    private static double[] ImportancesOf(TrainingSet training, Pricer pricer)
    {
        var every = 1 + training.Count / MostSampled;
        Asset[] sample = [.. Enumerable.Range(0, training.Count).Where(i => i % every == 0).Select(training.AssetAt)];
        var logPrices = Array.ConvertAll(sample, asset => pricer.LogPrice(asset, withNearest: false));
        var importances = new double[training.Features.Length];
        Parallel.For(0, importances.Length, f =>
        {
            var given = Enumerable.Range(0, sample.Length).Where(i => double.IsFinite(sample[i].Values[f]));
            importances[f] = given.Select(i => SquaredChange(i, f)).DefaultIfEmpty().Average();
        });
        return importances;

        double SquaredChange(int i, int feature)
        {
            var without = pricer.LogPrice(sample[i].With(feature, Feature.Typical), withNearest: false);
            return Math.Pow(without - logPrices[i], 2);
        }
    }

    /// <summary>What the other listings predict for one, and the two parts of the variance of its residual.</summary>
    private readonly record struct Prediction(
        double Age,
        double LogPrice,
        double Residual,
        double OwnVariance,
        double GroupVariance
    )
    {
        public double Spread(double factor) => Math.Sqrt(OwnVariance + factor * GroupVariance);
    }
}
