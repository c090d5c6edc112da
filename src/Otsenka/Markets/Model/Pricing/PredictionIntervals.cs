using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// How far the log price of one asset may lie from its estimate: a spread, and quantiles of the listings' own residuals
/// in spreads.
/// </summary>
internal sealed class PredictionIntervals
{
    // How much of a group's unknowns one listing resolves.
    private const double Resolving = 0.35;

    // The spread added for each standard score beyond the listings.
    private const double PerScoreOutside = 0.15;
    private const int MostSampled = 200;
    private const int MostJudged = 10000;
    private const double Wild = 5;

    // In listings of one tail: the weight of Student's t beside the tail's own quantile.
    private const double StudentWeight = 3;

    // A listing left out still shaped the weights and variances of the fit, so its residual is small by about this over
    // the root of the count.
    private const double Optimism = 0.5;

    // The shares of a level's variance that may show in one asset; the listings choose among them.
    private static readonly double[] Showings = [0.4, 0.6, 0.9, 1.3, 2, 3];

    private readonly TrainingSet training;
    private readonly ResidualScale scale;
    private readonly double[] unexplained,
        residuals;
    private readonly double showing;
    private readonly QuantileRegression quantiles;

    public PredictionIntervals(TrainingSet training, Regression regression, Pricer pricer)
    {
        (this.training, scale, unexplained) = (training, regression.ResidualScale, regression.Unexplained);
        Importances = ImportancesOf(training, pricer);
        var (known, unknown) = (new double[training.Count], new double[training.Count]);
        Parallel.For(0, known.Length, i =>
        {
            var (group, noise) = (training.Hierarchy.Leaves[i], regression.Scales[i] * regression.Scales[i]);
            (known[i], unknown[i]) = (noise + OfFeatures(group, training[i]), Unresolved(group, noise, ownListings: 1));
        });
        var raw = pricer.Residuals;
        showing = Showings.MinBy(share => NegativeLogLikelihood(raw, known, unknown, share));
        residuals = [.. raw.Select((residual, i) => residual / Math.Sqrt(known[i] + showing * unknown[i]))];
        double[] expected = [.. raw.Select((residual, i) => training.LogPrices[i] - residual)];
        quantiles = new(training, residuals, expected);
        for (var i = 0; i < residuals.Length; i++)
            residuals[i] /=
                quantiles.Of(training[i][Feature.Age], expected[i]) is var sides && residuals[i] < 0
                    ? sides.Below
                    : sides.Above;
        Array.Sort(residuals);
    }

    /// <summary>For each feature, the variance of log price that not knowing it adds.</summary>
    public double[] Importances { get; }

    /// <summary>How far a score lies beyond those that the listings support.</summary>
    public static double Outside(Feature feature, double score) =>
        feature.Kind is FeatureKind.Category or FeatureKind.NameNumber || !double.IsFinite(score)
            ? 0
            : Math.Abs(score - feature.Scale.Clamp(score));

    /// <summary>The asset's spread downwards and upwards.</summary>
    public (double Below, double Above) Spread(Asset asset, double logPrice)
    {
        var noise = Math.Pow(scale.Of(asset.Group, asset.Age, logPrice), 2);
        var spread = Math.Sqrt(
            noise + OfFeatures(asset.Group, asset.Values) + showing * Unresolved(asset.Group, noise, ownListings: 0)
        );
        var (below, above) = quantiles.Of(asset.Age, logPrice);
        return (spread * below, spread * above);
    }

    /// <summary>The bounds, in spreads, that hold a share of prices.</summary>
    public (double Low, double High) Bounds(double confidence)
    {
        const double Narrowest = 0.01,
            StudentTails = 5;
        var (tail, count) = ((1 - confidence) / 2, residuals.Length);
        var size = residuals.Average(residual => Math.Min(Math.Abs(residual), Wild));
        var student = size * StudentT.InvCDF(0, 1, Math.Min(StudentTails, count - 1), 1 - tail);

        // The fewer listings lie in a tail, the less its own quantile says.
        var own = count * tail / (count * tail + StudentWeight);
        var widening = 1 + Optimism / Math.Sqrt(count);
        double Bound(double share, double guess) =>
            (
                own * SortedArrayStatistics.QuantileCustom(residuals, share, QuantileDefinition.Weibull)
                + (1 - own) * guess
            ) * widening;
        return (Math.Min(-Narrowest, Bound(tail, -student)), Math.Max(Narrowest, Bound(1 - tail, student)));
    }

    // The negative log-likelihood of the residuals under Laplace's distribution at its best scale, with wild ones
    // clipped.
    private static double NegativeLogLikelihood(float[] residuals, double[] known, double[] unknown, double showing)
    {
        var (sizes, logs, count) = (0.0, 0.0, 0);
        for (var i = 0; i < residuals.Length; i += 1 + residuals.Length / MostJudged, count++)
        {
            var spread = Math.Sqrt(known[i] + showing * unknown[i]);
            (sizes, logs) = (sizes + Math.Min(Math.Abs(residuals[i]) / spread, Wild), logs + Math.Log(spread));
        }
        return count * Math.Log(sizes / count + 1e-9) + logs + Math.Pow(Math.Log(showing), 2);
    }

    // Price levels wander; a tenth in a year is usual for used machines.
    private static double Drift(Feature date, double outside) => 0.01 * outside * date.Scale.Spread / Age.DaysInYear;

    private double OfFeatures(Group group, ReadOnlySpan<double> asset)
    {
        var variance = 0.0;
        for (var f = 0; f < asset.Length; f++)
        {
            var feature = training.Features[f];
            if (!double.IsFinite(asset[f]))
                variance +=
                    Importances[f] * (feature.Kind == FeatureKind.Category ? training.Usual(group, f).Share : 1);
            else if (Outside(feature, asset[f]) is > 0 and var outside)
            {
                var beyond = PerScoreOutside * Math.Min(outside, Wild);
                variance += feature.Kind == FeatureKind.Date ? Drift(feature, outside) : beyond * beyond;
            }
        }
        return variance;
    }

    // What the listings of the asset's groups leave open of the ways in which each group may differ from its parent.
    private double Unresolved(Group group, double noise, int ownListings)
    {
        var variance = 0.0;
        for (var depth = unexplained.Length - 1; depth > 0; depth--)
        {
            var listings = group.Depth == depth ? group.Count - ownListings : 0;
            variance += unexplained[depth] / (1 + Resolving * listings * unexplained[depth] / noise);
            group = group.Depth == depth ? group.Parent! : group;
        }
        return variance;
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
