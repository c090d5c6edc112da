using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// How far the log price of one asset may lie from its estimate: a spread, and quantiles of the listings' own residuals
/// in spreads.
/// </summary>
internal sealed class PredictionIntervals(TrainingSet training, ResidualScale scale, Calibration calibration)
{
    // How much of a group's unknowns one listing resolves.
    private const double InformationPerListing = 0.35;

    // The spread added for each standard score beyond the listings.
    private const double PerScoreOutside = 0.15;

    /// <summary>In spreads: a larger residual counts as this.</summary>
    public const double Clip = 5;

    // In listings of one tail: the weight of Student's t beside the tail's own quantile.
    private const double StudentWeight = 3;

    // A listing left out still shaped the weights and variances of the fit, so its residual is small by about this over
    // the root of the count.
    private const double Optimism = 0.5;

    private const double MostDegreesOfFreedom = 5;

    // In spreads: the least distance of a bound from the estimate.
    private const double Narrowest = 0.01;

    /// <summary>For each feature, the variance of log price that not knowing it adds.</summary>
    public double[] Importances => calibration.Importances;

    /// <summary>How far a score lies beyond those that the listings support.</summary>
    public static double Outside(Feature feature, double score) =>
        feature.Kind is FeatureKind.Category or FeatureKind.NameNumber or FeatureKind.Date || !double.IsFinite(score)
            ? 0
            : Math.Abs(score - feature.Scale.Clamp(score));

    /// <summary>The asset's spread downwards and upwards, with the variance of the price level's drift.</summary>
    public (double Below, double Above) Spread(Asset asset, double logPrice, double drift = 0)
    {
        var noise = Math.Pow(scale.Of(asset.Group, asset.Age, logPrice), 2);
        var ofFeatures = FeatureVariance(asset.Group, asset.Values);
        var ofGroups = calibration.GroupVarianceFactor * GroupVariance(asset.Group, noise, ownListings: 0);
        var spread = Math.Sqrt(noise + drift + ofFeatures + ofGroups);
        var (below, above) = calibration.Sides.Of(asset.Age, logPrice);
        return (spread * below, spread * above);
    }

    /// <summary>The bounds, in spreads, that hold a share of prices.</summary>
    public (double Low, double High) Bounds(double confidence)
    {
        var residuals = calibration.Residuals;
        var count = residuals.Length;
        var tail = (1 - confidence) / 2;
        var meanSize = residuals.Average(residual => Math.Min(Math.Abs(residual), Clip));
        var student = meanSize * StudentT.InvCDF(0, 1, Math.Min(MostDegreesOfFreedom, count - 1), 1 - tail);

        // The fewer listings lie in a tail, the less its own quantile says.
        var empiricalWeight = count * tail / (count * tail + StudentWeight);
        var widening = 1 + Optimism / Math.Sqrt(count);
        return (Math.Min(-Narrowest, Bound(tail, -student)), Math.Max(Narrowest, Bound(1 - tail, student)));

        double Bound(double share, double theoretical)
        {
            var empirical = SortedArrayStatistics.QuantileCustom(residuals, share, QuantileDefinition.Weibull);
            return (empiricalWeight * empirical + (1 - empiricalWeight) * theoretical) * widening;
        }
    }

    /// <summary>The variance that blanks, and numbers beyond the listings, add.</summary>
    public double FeatureVariance(Group group, ReadOnlySpan<double> asset)
    {
        var variance = 0.0;
        for (var f = 0; f < asset.Length; f++)
        {
            var feature = training.Features[f];
            if (double.IsFinite(asset[f]))
            {
                var extrapolation = PerScoreOutside * Math.Min(Outside(feature, asset[f]), Clip);
                variance += extrapolation * extrapolation;
            }
            else
            {
                // A category that few listings give is hardly missed.
                var share = feature.Kind == FeatureKind.Category ? training.Usual(group, f).Share : 1;
                variance += Importances[f] * share;
            }
        }
        return variance;
    }

    /// <summary>The posterior variance of how each of an asset's groups differs from its parent, summed.</summary>
    /// <param name="group">The narrowest that has listings.</param>
    /// <param name="noise">The variance of one listing.</param>
    /// <param name="ownListings">1 where the asset is itself a listing, which must not count.</param>
    public double GroupVariance(Group group, double noise, int ownListings)
    {
        var variance = 0.0;
        for (var depth = calibration.Unexplained.Length - 1; depth > 0; depth--)
        {
            var listings = 0;
            if (group.Depth == depth)
            {
                listings = group.Count - ownListings;
                group = group.Parent!;
            }
            var prior = calibration.Unexplained[depth];
            variance += prior / (1 + InformationPerListing * listings * prior / noise);
        }
        return variance;
    }
}
