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
    private const double Resolving = 0.35;

    // The spread added for each standard score beyond the listings.
    private const double PerScoreOutside = 0.15;

    /// <summary>In spreads: a larger residual counts as this.</summary>
    public const double Wild = 5;

    // In listings of one tail: the weight of Student's t beside the tail's own quantile.
    private const double StudentWeight = 3;

    // A listing left out still shaped the weights and variances of the fit, so its residual is small by about this over
    // the root of the count.
    private const double Optimism = 0.5;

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
        var spread = Math.Sqrt(
            noise
                + drift
                + OfFeatures(asset.Group, asset.Values)
                + calibration.Showing * Unresolved(asset.Group, noise, ownListings: 0)
        );
        var (below, above) = calibration.Sides.Of(asset.Age, logPrice);
        return (spread * below, spread * above);
    }

    /// <summary>The bounds, in spreads, that hold a share of prices.</summary>
    public (double Low, double High) Bounds(double confidence)
    {
        const double Narrowest = 0.01,
            StudentTails = 5;
        var residuals = calibration.Residuals;
        var count = residuals.Length;
        var tail = (1 - confidence) / 2;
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

    /// <summary>The variance that blanks, and numbers beyond the listings, add.</summary>
    public double OfFeatures(Group group, ReadOnlySpan<double> asset)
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
                variance += beyond * beyond;
            }
        }
        return variance;
    }

    /// <summary>What the listings of the asset's groups leave open of how each differs from its parent.</summary>
    public double Unresolved(Group group, double noise, int ownListings)
    {
        var unexplained = calibration.Unexplained;
        var variance = 0.0;
        for (var depth = unexplained.Length - 1; depth > 0; depth--)
        {
            var listings = group.Depth == depth ? group.Count - ownListings : 0;
            variance += unexplained[depth] / (1 + Resolving * listings * unexplained[depth] / noise);
            group = group.Depth == depth ? group.Parent! : group;
        }
        return variance;
    }
}
