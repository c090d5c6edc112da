using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// Gives an asset's log price. It draws the asset's whole curve over age, makes the curve fall, and reads it at the
/// asset's age; nothing else in the curve depends on that age, so an older or more used twin is never worth more.
/// </summary>
internal sealed class Pricer
{
    // In standard scores: how far beyond the listings a meter's effect is carried on.
    private const double FurthestUse = 2;

    private readonly Evidence evidence;
    private readonly Design design;
    private readonly Profiles profiles;
    private readonly Combinations combinations;
    private readonly Term[] plainTerms;
    private readonly AgeLimits limits;
    private readonly Asset typical;

    public Pricer(Evidence evidence, Design design, Regression regression, CancellationToken cancellation)
    {
        (this.evidence, this.design, profiles) = (evidence, design, new(evidence, design, regression));
        combinations = new(
            evidence,
            design,
            profiles[evidence.Hierarchy.Market].Coefficients,
            regression.Final,
            cancellation
        );
        var final = regression.Final.Less(combinations.Unseen);
        Neighbours = new(
            evidence,
            final,
            [.. regression.Trials.Select(round => round.Less(combinations.Unseen))],
            cancellation
        );
        Misses = final.Misses;
        plainTerms = [.. design.Terms.Where(term => !profiles.Holds(term))];
        var (market, curve) = (evidence.Hierarchy.Market, new double[evidence.Ages.Knots.Length]);
        typical = new(market, 0, Array.ConvertAll(evidence.Features, _ => Feature.Typical));
        Draw(typical, Scores(typical), curve);
        limits = new(
            evidence.Ages,
            curve,
            profiles[market].Support,
            regression.Scatter.Of(market, evidence.Ages.Knots[^1], curve[^1])
        );
    }

    public Neighbours Neighbours { get; }

    /// <summary>
    /// Each listing's log price less the estimate from the other listings, before the neighbour step.
    /// </summary>
    public float[] Misses { get; }

    /// <summary>The age from which the listings clearly show value rising again, if there is one.</summary>
    public double? CollectorAge => limits.CollectorAge;

    public double[] Scores(Asset asset)
    {
        var scores = new double[asset.Values.Length];
        evidence.Complete(asset.Group, asset.Values, scores);
        return scores;
    }

    public (DateOnly Date, double Level)[] Trend()
    {
        var f = Array.FindIndex(evidence.Features, feature => feature.Kind == FeatureKind.Date);
        if (f < 0)
            return [];
        var dates = evidence.Features[f].Scale;
        double On(double date) => LogPrice(typical.With(f, date), withNeighbours: false);
        return Array.ConvertAll(dates.Knots, date =>
            (DateOnly.FromDayNumber((int)Math.Round(dates.Number(date))), Math.Exp(On(date) - On(dates.Knots[^1])))
        );
    }

    public double LogPrice(Asset asset, bool withNeighbours = true)
    {
        Span<double> scores = stackalloc double[asset.Values.Length],
            curve = stackalloc double[evidence.Ages.Knots.Length];
        evidence.Complete(asset.Group, asset.Values, scores);
        Draw(asset, scores, curve);
        combinations.Correct(asset.Group, scores, curve);
        if (withNeighbours)
            Neighbours.Correct(asset, scores, curve);
        Falling.Enforce(curve[..limits.FallingKnots], profiles[asset.Group].Support);
        return limits.Read(curve, scores[0]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(Asset asset, ReadOnlySpan<double> scores, Span<double> curve)
    {
        var (profile, ages) = (profiles[asset.Group], evidence.Ages.Knots);
        Span<Entry> scratch = stackalloc Entry[Feature.MostCategories + 2];
        var (level, slope) = (0.0, 0.0);
        foreach (var term in plainTerms)
        {
            var effect = design.Effect(
                term,
                asset.Group,
                asset.Values[term.Feature],
                scores[term.Feature],
                profile.Coefficients,
                scratch
            );
            if (term.Times == 0)
                slope += effect;
            else
                level +=
                    term.Times < 0 ? effect : effect * evidence.Features[term.Times].Scale.Clamp(scores[term.Times]);
        }
        for (var k = 0; k < curve.Length; k++)
            curve[k] = level + slope * ages[k] + profile.ByAge[k];

        for (var m = 0; m < evidence.Meters.Length; m++)
        {
            var (knots, use) = (evidence.Features[evidence.Meters[m]].Scale.Knots, asset.Values[evidence.Meters[m]]);
            var (knot, share) = Scale.Locate(knots, use);
            var beyond = double.IsFinite(use)
                ? Math.Clamp(use - knots[^1], 0, FurthestUse) / (knots[^1] - knots[0])
                : 0;
            for (var k = 0; k < curve.Length; k++)
            {
                if (!double.IsFinite(use))
                    (knot, share) = Scale.Locate(knots, evidence.UsualUse(asset.Group, m, ages[k]));
                var row = profile.ByUse[m].AsSpan(k * knots.Length, knots.Length);
                curve[k] += row[knot] + share * (row[knot + 1] - row[knot]) + beyond * (row[^1] - row[0]);
            }
        }
    }
}
