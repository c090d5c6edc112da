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

    private readonly TrainingSet training;
    private readonly Design design;
    private readonly Profiles profiles;
    private readonly BoostedTrees boosting;
    private readonly bool isMonotone;
    private readonly Term[] plainTerms;
    private readonly AgeLimits limits;
    private readonly Asset typical;

    public Pricer(
        TrainingSet training,
        Design design,
        Shift[] shifts,
        ResidualScale scale,
        BoostedTrees boosting,
        NearestListings nearest,
        bool isMonotone = true
    )
    {
        this.training = training;
        this.design = design;
        this.boosting = boosting;
        this.isMonotone = isMonotone;
        NearestListings = nearest;
        profiles = new(training, design, shifts, isMonotone);
        plainTerms = [.. design.Terms.Where(term => !profiles.Holds(term))];

        var market = training.Hierarchy.Market;
        var curve = new double[training.Ages.Knots.Length];
        typical = new(market, 0, Array.ConvertAll(training.Features, _ => Feature.Typical));
        Draw(typical, Scores(typical), curve);
        limits = new(
            training.Ages,
            curve,
            profiles[market].Support,
            scale.Of(market, training.Ages.Knots[^1], curve[^1])
        );
    }

    public NearestListings NearestListings { get; }

    /// <summary>The age from which the listings clearly show value rising again, if there is one.</summary>
    public double? CollectorAge => limits.CollectorAge;

    public double[] Scores(Asset asset)
    {
        var scores = new double[asset.Values.Length];
        training.Complete(asset.Group, asset.Values, scores);
        return scores;
    }

    public (DateOnly Date, double Level)[] Trend()
    {
        var f = Array.FindIndex(training.Features, feature => feature.Kind == FeatureKind.Date);
        if (f < 0)
            return [];
        var dates = training.Features[f].Scale;
        double On(double date) => LogPrice(typical.With(f, date), withNearest: false);
        return Array.ConvertAll(dates.Knots, date =>
            (DateOnly.FromDayNumber((int)Math.Round(dates.Number(date))), Math.Exp(On(date) - On(dates.Knots[^1])))
        );
    }

    public double LogPrice(Asset asset, bool withNearest = true)
    {
        Span<double> scores = stackalloc double[asset.Values.Length],
            curve = stackalloc double[training.Ages.Knots.Length];
        training.Complete(asset.Group, asset.Values, scores);
        Draw(asset, scores, curve);
        boosting.Correct(training, asset.Group, scores, curve);
        if (withNearest)
            NearestListings.Correct(asset, scores, curve);
        if (isMonotone)
            IsotonicRegression.MakeFalling(curve[..limits.FallingKnots], profiles[asset.Group].Support);
        return limits.Read(curve, scores[Feature.Age]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(Asset asset, ReadOnlySpan<double> scores, Span<double> curve)
    {
        var (profile, ages) = (profiles[asset.Group], training.Ages.Knots);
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
                    term.Times < 0 ? effect : effect * training.Features[term.Times].Scale.Clamp(scores[term.Times]);
        }
        for (var k = 0; k < curve.Length; k++)
            curve[k] = level + slope * ages[k] + profile.ByAge[k];

        for (var m = 0; m < training.Meters.Length; m++)
        {
            var (knots, use) = (training.Features[training.Meters[m]].Scale.Knots, asset.Values[training.Meters[m]]);
            var (knot, share) = Scale.Locate(knots, use);
            var beyond = double.IsFinite(use)
                ? Math.Clamp(use - knots[^1], 0, FurthestUse) / (knots[^1] - knots[0])
                : 0;
            for (var k = 0; k < curve.Length; k++)
            {
                if (!double.IsFinite(use))
                    (knot, share) = Scale.Locate(knots, training.UsualUse(asset.Group, m, ages[k]));
                var row = profile.ByUse[m].AsSpan(k * knots.Length, knots.Length);
                curve[k] += row[knot] + share * (row[knot + 1] - row[knot]) + beyond * (row[^1] - row[0]);
            }
        }
    }
}
