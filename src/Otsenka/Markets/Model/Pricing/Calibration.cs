using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>What <see cref="PredictionIntervals"/> learn from the listings' leave-one-out residuals.</summary>
/// <param name="Unexplained">By depth: the variance of all that a group with no listings may differ in.</param>
/// <param name="Importances">For each feature, the variance of log price that not knowing it adds.</param>
/// <param name="Showing">The share of a level's variance that shows in one asset.</param>
/// <param name="Sides">What stretches each side of an interval.</param>
/// <param name="Residuals">In their own spreads, rising.</param>
internal sealed record Calibration(
    double[] Unexplained,
    double[] Importances,
    double Showing,
    QuantileRegression Sides,
    double[] Residuals
)
{
    private const int MostSampled = 200;
    private const int MostJudged = 10000;

    // The listings choose among these.
    private static readonly double[] Showings = [0.4, 0.6, 0.9, 1.3, 2, 3];

    public static Calibration Fit(TrainingSet training, RegressionFit regression, Pricer pricer, Stages stages)
    {
        var start = new Calibration(
            regression.Unexplained,
            ImportancesOf(training, pricer),
            1,
            QuantileRegression.None,
            []
        );
        var intervals = new PredictionIntervals(training, regression.Scale, start);
        int[] listings = [.. Enumerable.Range(0, training.Count).Where(listing => !regression.IsAbsurd[listing])];
        var raw = Array.ConvertAll(listings, listing => pricer.NearestListings.Round.Residuals[listing]);
        var known = new double[listings.Length];
        var unknown = new double[listings.Length];
        var ages = new double[listings.Length];
        var expected = new double[listings.Length];
        Parallel.For(0, listings.Length, i =>
        {
            var listing = listings[i];
            var group = training.Hierarchy.Leaves[listing];
            var noise = regression.Scales[listing] * regression.Scales[listing];
            known[i] = noise + intervals.OfFeatures(group, training[listing]);
            unknown[i] = intervals.Unresolved(group, noise, ownListings: 1);
            ages[i] = training[listing][Feature.Age];
            expected[i] = training.LogPrices[listing] - raw[i];
        });

        var showing = Showings.MinBy(share => NegativeLogLikelihood(raw, known, unknown, share));
        double[] residuals = [.. raw.Select((residual, i) => residual / Math.Sqrt(known[i] + showing * unknown[i]))];
        var sides = stages.HasFlag(Stages.QuantileRegression)
            ? QuantileRegression.Fit(ages, residuals, expected)
            : QuantileRegression.None;
        for (var i = 0; i < residuals.Length; i++)
        {
            var (below, above) = sides.Of(ages[i], expected[i]);
            residuals[i] /= residuals[i] < 0 ? below : above;
        }
        Array.Sort(residuals);
        return start with { Showing = showing, Sides = sides, Residuals = residuals };
    }

    // The negative log-likelihood of the residuals under Laplace's distribution at its best scale, with wild ones
    // clipped.
    private static double NegativeLogLikelihood(float[] residuals, double[] known, double[] unknown, double showing)
    {
        var (sizes, logs, count) = (0.0, 0.0, 0);
        for (var i = 0; i < residuals.Length; i += 1 + residuals.Length / MostJudged, count++)
        {
            var spread = Math.Sqrt(known[i] + showing * unknown[i]);
            (sizes, logs) = (
                sizes + Math.Min(Math.Abs(residuals[i]) / spread, PredictionIntervals.Wild),
                logs + Math.Log(spread)
            );
        }
        return count * Math.Log(sizes / count + 1e-9) + logs + Math.Pow(Math.Log(showing), 2);
    }

    private static double[] ImportancesOf(TrainingSet training, Pricer pricer)
    {
        Asset[] sample =
        [
            .. Enumerable
                .Range(0, training.Count)
                .Where(i => i % (1 + training.Count / MostSampled) == 0)
                .Select(i => new Asset(training.Hierarchy.Leaves[i], i, [.. training[i]])),
        ];
        var prices = Array.ConvertAll(sample, asset => pricer.LogPrice(asset, withNearest: false));
        var importances = new double[training.Features.Length];
        Parallel.For(0, importances.Length, f =>
            importances[f] = Enumerable
                .Range(0, sample.Length)
                .Where(i => double.IsFinite(sample[i].Values[f]))
                .Select(i =>
                    Math.Pow(pricer.LogPrice(sample[i].With(f, Feature.Typical), withNearest: false) - prices[i], 2)
                )
                .DefaultIfEmpty()
                .Average()
        );
        return importances;
    }
}
