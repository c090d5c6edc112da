using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// How far the log price of one asset may lie from its estimate: a spread, and quantiles of the listings' own misses in
/// spreads.
/// </summary>
internal sealed class Uncertainty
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

    // A listing left out still shaped the weights and variances of the fit, so its miss is small by about this over the
    // root of the count.
    private const double Optimism = 0.5;

    // The shares of a level's variance that may show in one asset; the listings choose among them.
    private static readonly double[] Showings = [0.4, 0.6, 0.9, 1.3, 2, 3];

    private readonly Evidence evidence;
    private readonly Scatter scatter;
    private readonly double[] unexplained,
        misses;
    private readonly double showing;
    private readonly Stretch stretch;

    public Uncertainty(Evidence evidence, Regression regression, Pricer pricer)
    {
        (this.evidence, scatter, unexplained) = (evidence, regression.Scatter, regression.Unexplained);
        Stakes = StakesOf(evidence, pricer);
        var (known, unknown) = (new double[evidence.Count], new double[evidence.Count]);
        Parallel.For(0, known.Length, i =>
        {
            var (group, noise) = (evidence.Hierarchy.Leaves[i], regression.Scatters[i] * regression.Scatters[i]);
            (known[i], unknown[i]) = (noise + OfFeatures(group, evidence[i]), Unresolved(group, noise, ownListings: 1));
        });
        var raw = pricer.Misses;
        showing = Showings.MinBy(share => Misfit(raw, known, unknown, share));
        misses = [.. raw.Select((miss, i) => miss / Math.Sqrt(known[i] + showing * unknown[i]))];
        double[] expected = [.. raw.Select((miss, i) => evidence.LogPrices[i] - miss)];
        stretch = new(evidence, misses, expected);
        for (var i = 0; i < misses.Length; i++)
            misses[i] /=
                stretch.Of(evidence[i][0], expected[i]) is var sides && misses[i] < 0 ? sides.Below : sides.Above;
        Array.Sort(misses);
    }

    /// <summary>For each feature, the variance of log price that not knowing it adds.</summary>
    public double[] Stakes { get; }

    /// <summary>How far a score lies beyond those that the listings support.</summary>
    public static double Outside(Feature feature, double score) =>
        feature.Kind is FeatureKind.Category or FeatureKind.NameNumber || !double.IsFinite(score)
            ? 0
            : Math.Abs(score - feature.Scale.Clamp(score));

    /// <summary>The asset's spread downwards and upwards.</summary>
    public (double Below, double Above) Spread(Asset asset, double logPrice)
    {
        var noise = Math.Pow(scatter.Of(asset.Group, asset.Values[0], logPrice), 2);
        var spread = Math.Sqrt(
            noise + OfFeatures(asset.Group, asset.Values) + showing * Unresolved(asset.Group, noise, ownListings: 0)
        );
        var (below, above) = stretch.Of(asset.Values[0], logPrice);
        return (spread * below, spread * above);
    }

    /// <summary>The bounds, in spreads, that hold a share of prices.</summary>
    public (double Low, double High) Bounds(double confidence)
    {
        const double Narrowest = 0.01,
            StudentTails = 5;
        var (tail, count) = ((1 - confidence) / 2, misses.Length);
        var size = misses.Average(miss => Math.Min(Math.Abs(miss), Wild));
        var student = size * StudentT.InvCDF(0, 1, Math.Min(StudentTails, count - 1), 1 - tail);

        // The fewer listings lie in a tail, the less its own quantile says.
        var own = count * tail / (count * tail + StudentWeight);
        var widening = 1 + Optimism / Math.Sqrt(count);
        double Bound(double share, double guess) =>
            (own * SortedArrayStatistics.QuantileCustom(misses, share, QuantileDefinition.Weibull) + (1 - own) * guess)
            * widening;
        return (Math.Min(-Narrowest, Bound(tail, -student)), Math.Max(Narrowest, Bound(1 - tail, student)));
    }

    // The negative log-likelihood of the misses under Laplace's distribution at its best scale, with wild ones clipped.
    private static double Misfit(float[] misses, double[] known, double[] unknown, double showing)
    {
        var (sizes, logs, count) = (0.0, 0.0, 0);
        for (var i = 0; i < misses.Length; i += 1 + misses.Length / MostJudged, count++)
        {
            var spread = Math.Sqrt(known[i] + showing * unknown[i]);
            (sizes, logs) = (sizes + Math.Min(Math.Abs(misses[i]) / spread, Wild), logs + Math.Log(spread));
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
            var feature = evidence.Features[f];
            if (!double.IsFinite(asset[f]))
                variance += Stakes[f] * (feature.Kind == FeatureKind.Category ? evidence.Usual(group, f)[^1] : 1);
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

    private static double[] StakesOf(Evidence evidence, Pricer pricer)
    {
        Asset[] sample =
        [
            .. Enumerable
                .Range(0, evidence.Count)
                .Where(i => i % (1 + evidence.Count / MostSampled) == 0)
                .Select(i => new Asset(evidence.Hierarchy.Leaves[i], i, [.. evidence[i]])),
        ];
        var prices = Array.ConvertAll(sample, asset => pricer.LogPrice(asset, withNeighbours: false));
        var stakes = new double[evidence.Features.Length];
        Parallel.For(0, stakes.Length, f =>
            stakes[f] = Enumerable
                .Range(0, sample.Length)
                .Where(i => double.IsFinite(sample[i].Values[f]))
                .Select(i =>
                    Math.Pow(pricer.LogPrice(sample[i].With(f, Feature.Typical), withNeighbours: false) - prices[i], 2)
                )
                .DefaultIfEmpty()
                .Average()
        );
        return stakes;
    }
}
