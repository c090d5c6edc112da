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
    private readonly GroupProfiles profiles;
    private readonly BoostedTrees boosting;
    private readonly bool isMonotone;
    private readonly ModelTerm[] plainTerms;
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

        typical = new(training.Hierarchy.Market, Place: 0, Array.ConvertAll(training.Features, _ => Feature.Typical));
        limits = MarketLimits(scale);
    }

    public NearestListings NearestListings { get; }

    /// <summary>The age from which the listings clearly show value rising again, if there is one.</summary>
    public double? CollectorAge => limits.CollectorAge;

    /// <summary>The asset's standard scores, with its blanks filled in.</summary>
    public double[] Scores(Asset asset)
    {
        var scores = new double[asset.Values.Length];
        training.Complete(asset.Group, asset.Values, scores);
        return scores;
    }

    /// <summary>The price level of a typical asset at each knot of the date, 1 at the last.</summary>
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
        Span<double> scores = stackalloc double[asset.Values.Length];
        Span<double> curve = stackalloc double[training.Ages.Knots.Length];
        training.Complete(asset.Group, asset.Values, scores);
        WriteRegressionCurve(asset, scores, curve);
        boosting.Correct(training, asset.Group, scores, curve);
        if (withNearest)
            NearestListings.Correct(asset, scores, curve);
        if (isMonotone)
            IsotonicRegression.FitNonIncreasing(curve[..limits.MonotoneKnots], profiles[asset.Group].Support);
        return limits.Read(curve, scores[Feature.Age]);
    }

    private AgeLimits MarketLimits(ResidualScale scale)
    {
        var market = training.Hierarchy.Market;
        var knots = training.Ages.Knots;
        var curve = new double[knots.Length];
        WriteRegressionCurve(typical, Scores(typical), curve);
        return AgeLimits.Of(training.Ages, curve, profiles[market].Support, scale.Of(market, knots[^1], curve[^1]));
    }

    // The log price by the regression alone, at each age knot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteRegressionCurve(Asset asset, ReadOnlySpan<double> scores, Span<double> curve)
    {
        var profile = profiles[asset.Group];
        Span<SparseCell> scratch = stackalloc SparseCell[Feature.MostCategories + 2];
        var level = 0.0;
        var slope = 0.0;
        foreach (var term in plainTerms)
        {
            var f = term.Feature;
            var effect = design.Effect(term, asset.Group, asset.Values[f], scores[f], profile.Coefficients, scratch);
            if (term.InteractsWith == Feature.Age)
                slope += effect;
            else if (term.IsInteraction)
                level += effect * training.Features[term.InteractsWith].Scale.Clamp(scores[term.InteractsWith]);
            else
                level += effect;
        }
        var ages = training.Ages.Knots;
        for (var k = 0; k < curve.Length; k++)
            curve[k] = level + slope * ages[k] + profile.ByAge[k];
        for (var meter = 0; meter < training.Meters.Length; meter++)
            AddUse(asset, meter, profile.ByUse[meter], curve);
    }

    // An unknown reading is taken to be the usual one at each age.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddUse(Asset asset, int meter, double[] effects, Span<double> curve)
    {
        var knots = training.Features[training.Meters[meter]].Scale.Knots;
        var use = asset.Values[training.Meters[meter]];
        var isKnown = double.IsFinite(use);
        var (knot, share) = Scale.Locate(knots, use);
        var beyond = isKnown ? Math.Clamp(use - knots[^1], 0, FurthestUse) / (knots[^1] - knots[0]) : 0;
        for (var k = 0; k < curve.Length; k++)
        {
            if (!isKnown)
                (knot, share) = Scale.Locate(knots, training.UsualUse(asset.Group, meter, training.Ages.Knots[k]));
            var row = effects.AsSpan(k * knots.Length, knots.Length);
            curve[k] += row[knot] + share * (row[knot + 1] - row[knot]) + beyond * (row[^1] - row[0]);
        }
    }
}
