using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// What the whole market's curve says about the ends of the range of ages: where value stops falling, and how to go on
/// past them.
/// </summary>
internal sealed class AgeLimits
{
    // A rise counts as a collectors' market only from this age in years, on this many listings, and at this many
    // standard errors.
    private const double YoungestCollectible = 20;
    private const double FewestCollectibles = 20;
    private const double LeastStandardErrors = 3;
    private const double LeastRise = 0.05;

    private readonly Scale ages;
    private readonly double youngPerYear;
    private readonly double oldPerScore;

    private AgeLimits(Scale ages, double? collectorAge, int monotoneKnots, double youngPerYear, double oldPerScore)
    {
        this.ages = ages;
        this.youngPerYear = youngPerYear;
        this.oldPerScore = oldPerScore;
        CollectorAge = collectorAge;
        MonotoneKnots = monotoneKnots;
    }

    public double? CollectorAge { get; }

    /// <summary>Over so many knots from the youngest, value must not rise.</summary>
    public int MonotoneKnots { get; }

    /// <param name="ages">The scale of age.</param>
    /// <param name="curve">The log price of a typical asset at each knot.</param>
    /// <param name="support">The number of listings at each knot.</param>
    /// <param name="residualScale">That of the oldest listings.</param>
    public static AgeLimits Of(Scale ages, double[] curve, double[] support, double residualScale)
    {
        var knots = ages.Knots;
        var lowest = Array.IndexOf(curve, curve.Min());
        var ageAtLowest = ages.Number(knots[lowest]);
        var hasCollectors = ageAtLowest >= YoungestCollectible && RisesAfter(lowest, curve, support, residualScale);
        var monotoneKnots = hasCollectors ? lowest + 1 : knots.Length;

        // Each end goes on with the mean slope of its half of the curve.
        var middle = Math.Max(1, (monotoneKnots - 1) / 2);
        var youngSlope = (curve[middle] - curve[0]) / (ages.Number(knots[middle]) - ages.Number(knots[0]));
        var oldSlope = hasCollectors ? 0 : (curve[^1] - curve[middle - 1]) / (knots[^1] - knots[middle - 1]);
        return new(
            ages,
            hasCollectors ? ageAtLowest : null,
            monotoneKnots,
            Math.Min(0, youngSlope),
            Math.Min(0, oldSlope)
        );
    }

    /// <summary>
    /// Reads a curve at an age given as a score. Beyond the listings it goes on as the market's does, more slowly with
    /// the years.
    /// </summary>
    public double Read(ReadOnlySpan<double> curve, double age)
    {
        var knots = ages.Knots;
        if (age < knots[0])
            return curve[0] + youngPerYear * (ages.Number(age) - ages.Number(knots[0]));
        if (age > knots[^1])
            return curve[^1] + oldPerScore * (age - knots[^1]);
        var (knot, share) = Scale.Locate(knots, age);
        return curve[knot] + share * (curve[knot + 1] - curve[knot]);
    }

    private static bool RisesAfter(int lowest, double[] curve, double[] support, double residualScale)
    {
        var olderKnots = Enumerable.Range(lowest + 1, curve.Length - lowest - 1);
        var count = support[(lowest + 1)..].Sum();
        var meanRise = olderKnots.Sum(k => (curve[k] - curve[lowest]) * support[k] / count);
        var leastRise = Math.Max(LeastRise, LeastStandardErrors * residualScale / Math.Sqrt(count));
        return count >= FewestCollectibles && meanRise > leastRise;
    }
}
