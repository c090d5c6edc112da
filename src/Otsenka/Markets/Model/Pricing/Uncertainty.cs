using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>How far the log price of one asset may lie from its estimate: a spread, and quantiles of the listings' own misses in spreads.</summary>
internal sealed class Uncertainty
{
    // The share of a level's variance that shows in one asset, and the share of it that each listing resolves.
    private const double Showing = 0.7;
    private const double Resolving = 0.35;

    // The spread added for each standard score beyond the listings.
    private const double PerScoreOutside = 0.15;
    private const int MostSampled = 300;

    // With few listings, quantiles lean on Student's t as if it were so many more of them.
    private const double StudentWeight = 30;

    private readonly Evidence evidence;
    private readonly Scatter scatter;
    private readonly double[] unexplained, misses;

    public Uncertainty(Evidence evidence, Regression regression, Pricer pricer)
    {
        (this.evidence, scatter, unexplained) = (evidence, regression.Scatter, regression.Unexplained);
        Stakes = StakesOf(evidence, pricer);
        misses = new double[evidence.Count];
        Parallel.For(0, misses.Length, i =>
        {
            var miss = regression.Final.Misses[i];
            misses[i] = miss / Spread(evidence.Hierarchy.Leaves[i], evidence[i], evidence.LogPrices[i] - miss, ownListings: 1);
        });
        Array.Sort(misses);
    }

    /// <summary>For each feature, the variance of log price that not knowing it adds.</summary>
    public double[] Stakes { get; }

    /// <summary>How far a score lies beyond those that the listings support.</summary>
    public static double Outside(Feature feature, double score) =>
        feature.Kind is FeatureKind.Category or FeatureKind.NameNumber || !double.IsFinite(score) ? 0 : Math.Abs(score - feature.Scale.Clamp(score));

    public double Spread(Group group, ReadOnlySpan<double> asset, double logPrice, int ownListings = 0)
    {
        var noise = Math.Pow(scatter.Of(group, asset[0], logPrice), 2);
        var variance = noise;
        for (var f = 0; f < asset.Length; f++)
        {
            var feature = evidence.Features[f];
            if (!double.IsFinite(asset[f]))
                variance += Stakes[f] * (feature.Kind == FeatureKind.Category ? evidence.Usual(group, f)[^1] : 1);
            else if (Outside(feature, asset[f]) is > 0 and var outside)
                variance += feature.Kind == FeatureKind.Date ? Drift(feature, outside) : Math.Pow(PerScoreOutside * Math.Min(outside, 5), 2);
        }
        for (var depth = unexplained.Length - 1; depth > 0; depth--)
        {
            var (prior, listings) = (Showing * unexplained[depth], group.Depth == depth ? group.Count - ownListings : 0);
            variance += prior / (1 + Resolving * listings * prior / noise);
            group = group.Depth == depth ? group.Parent! : group;
        }
        return Math.Sqrt(variance);
    }

    /// <summary>The bounds, in spreads, that hold a share of prices.</summary>
    public (double Low, double High) Bounds(double confidence)
    {
        const double Narrowest = 0.01, StudentTails = 5;
        var (tail, count) = ((1 - confidence) / 2, misses.Length);
        var size = misses.Average(miss => Math.Min(Math.Abs(miss), 5));
        var student = size * Math.Sqrt(1 + 2.0 / count) * StudentT.InvCDF(0, 1, Math.Min(StudentTails, count - 1), 1 - tail);

        // The fewer listings lie in a tail, the less its own quantile says.
        var own = count * tail / (count * tail + StudentWeight / 10);
        double Bound(double share, double guess) =>
            own * SortedArrayStatistics.QuantileCustom(misses, share, QuantileDefinition.Weibull) + (1 - own) * guess;
        return (Math.Min(-Narrowest, Bound(tail, -student)), Math.Max(Narrowest, Bound(1 - tail, student)));
    }

    // Price levels wander; a tenth in a year is usual for used machines.
    private static double Drift(Feature date, double outside) => 0.01 * outside * date.Scale.Spread / Age.DaysInYear;

    private static double[] StakesOf(Evidence evidence, Pricer pricer)
    {
        Asset[] sample = [.. Enumerable.Range(0, evidence.Count).Where(i => i % (1 + evidence.Count / MostSampled) == 0)
            .Select(i => new Asset(evidence.Hierarchy.Leaves[i], i, [.. evidence[i]]))];
        var prices = Array.ConvertAll(sample, asset => pricer.LogPrice(asset, withNeighbours: false));
        var stakes = new double[evidence.Features.Length];
        Parallel.For(0, stakes.Length, f => stakes[f] = Enumerable.Range(0, sample.Length).Where(i => double.IsFinite(sample[i].Values[f]))
            .Select(i => Math.Pow(pricer.LogPrice(sample[i].With(f, Feature.Typical), withNeighbours: false) - prices[i], 2))
            .DefaultIfEmpty().Average());
        return stakes;
    }
}
