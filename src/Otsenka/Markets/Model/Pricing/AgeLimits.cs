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
    private const double Clearly = 3;
    private const double LeastRise = 0.05;

    private readonly Scale ages;
    private readonly double youngPerYear,
        oldPerScore;

    public AgeLimits(Scale ages, double[] curve, double[] support, double scale)
    {
        this.ages = ages;
        var (knots, lowest) = (ages.Knots, Array.IndexOf(curve, curve.Min()));
        var count = support[(lowest + 1)..].Sum();
        var rise = Enumerable
            .Range(lowest + 1, knots.Length - lowest - 1)
            .Sum(k => (curve[k] - curve[lowest]) * support[k] / count);
        if (
            ages.Number(knots[lowest]) >= YoungestCollectible
            && count >= FewestCollectibles
            && rise > Math.Max(LeastRise, Clearly * scale / Math.Sqrt(count))
        )
            CollectorAge = ages.Number(knots[lowest]);
        FallingKnots = CollectorAge is null ? knots.Length : lowest + 1;

        var middle = Math.Max(1, (FallingKnots - 1) / 2);
        youngPerYear = Math.Min(0, (curve[middle] - curve[0]) / (ages.Number(knots[middle]) - ages.Number(knots[0])));
        oldPerScore = CollectorAge is null
            ? Math.Min(0, (curve[^1] - curve[middle - 1]) / (knots[^1] - knots[middle - 1]))
            : 0;
    }

    public double? CollectorAge { get; }

    /// <summary>Over so many knots from the youngest, value must not rise.</summary>
    public int FallingKnots { get; }

    /// <summary>
    /// Reads a curve at an age given as a score. Beyond the listings it goes on as the market's does, more slowly with
    /// the years.
    /// </summary>
    public double Read(ReadOnlySpan<double> curve, double age)
    {
        var knots = ages.Knots;
        var (knot, share) = Scale.Locate(knots, age);
        return age < knots[0] ? curve[0] + youngPerYear * (ages.Number(age) - ages.Number(knots[0]))
            : age > knots[^1] ? curve[^1] + oldPerScore * (age - knots[^1])
            : curve[knot] + share * (curve[knot + 1] - curve[knot]);
    }
}
