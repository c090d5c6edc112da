using MathNet.Numerics.Statistics;

namespace Otsenka.Markets.Model.Data;

/// <summary>The transformation applied to a number before it is standardised.</summary>
internal enum Transform
{
    None,
    Root,
    Log,
}

/// <summary>Turns a number into a standard score, and holds the knots of its price curve.</summary>
internal sealed record Scale(Transform Transform, double Shift, double Centre, double Spread)
{
    // Years: log(age + 4) spaces ages about as evenly as prices tell them apart.
    private const double AgeShift = 4;
    private const int NumberKnots = 8;
    private const int MostDateKnots = 40;
    private const double DaysToKnot = 120;

    // Over the number of knots, the share of listings between the outermost two.
    private const double EndShare = 0.48;

    // This share at each end is too few, and too often mistyped, to shape a curve.
    private const double Tail = 0.004;

    // Knots of age are at most this many years apart, so that rounding skips no year; a short range gets a dozen.
    private const double LongestAgeStep = 0.95;
    private const int AgeStepsInRange = 12;

    // From this age in years the step grows in proportion.
    private const double SparseAge = 25;

    // Between two knots of age lies at least one listing in so many.
    private const int MostAgeKnots = 1500;

    // In standard scores: nearer knots are one.
    private const double LeastKnotGap = 1e-3;

    public static Scale Unit { get; } = new(Transform.None, 0, 0, 1);

    /// <summary>Rising scores, from the least to the greatest that the listings support.</summary>
    public double[] Knots { get; init; } = [0, 1];

    /// <summary>The least and the greatest number in the listings.</summary>
    public (double Least, double Most) Range { get; init; }

    /// <summary>A knot at about every year that has listings, and more sparsely among old assets.</summary>
    public static Scale OfAges(double[] sorted)
    {
        var scale = Standardised(sorted, Transform.Log, AgeShift);
        var last = At(sorted, 1 - Tail / 8);
        var fewest = sorted.Length / MostAgeKnots;
        var step = Math.Min(LongestAgeStep, (last - sorted[0]) / AgeStepsInRange);
        List<double> knots = [sorted[0]];
        var previous = 0;
        for (var i = 0; sorted[i] < last; i++)
        {
            if (sorted[i] - knots[^1] < step * Math.Max(1, sorted[i] / SparseAge) || i - previous < fewest)
                continue;
            knots.Add(sorted[i]);
            previous = i;
        }
        return scale.Through([.. knots, last]);
    }

    public static Scale OfMeter(double[] sorted) => Standardised(sorted, Transform.Root).AtQuantiles(sorted);

    /// <summary>Sizes that differ by multiples act on price by multiples, so they are taken in logarithms.</summary>
    public static Scale OfNumbers(double[] sorted)
    {
        var low = At(sorted, 0.02);
        var high = At(sorted, 0.98);
        var differByMultiples = low > 0 && high > 2 * low;
        var scale = differByMultiples
            ? Standardised(sorted, Transform.Log, shift: low / 4)
            : Standardised(sorted, Transform.None);
        return scale.AtQuantiles(sorted);
    }

    /// <summary>Price levels can leap, so a long run of dates gets a knot for every few months.</summary>
    public static Scale OfDates(double[] sorted)
    {
        var days = At(sorted, 1 - Tail) - At(sorted, Tail);
        var knots = Math.Clamp((int)(days / DaysToKnot), NumberKnots, MostDateKnots);
        return Standardised(sorted, Transform.None).AtQuantiles(sorted, knots);
    }

    public static Scale OfFlag(double commoner, double other) =>
        new(Transform.None, 0, commoner, other - commoner)
        {
            Range = (Math.Min(commoner, other), Math.Max(commoner, other)),
        };

    /// <summary>The knot at or below a score, and how far the score lies towards the next one, from 0 to 1.</summary>
    public static (int Knot, double Share) Locate(double[] knots, double score)
    {
        var knot = 0;
        while (knot < knots.Length - 2 && score >= knots[knot + 1])
            knot++;
        return (knot, Math.Clamp((score - knots[knot]) / (knots[knot + 1] - knots[knot]), 0, 1));
    }

    /// <summary>The place of the knot that is nearest to a score.</summary>
    public int Nearest(double score)
    {
        var (knot, share) = Locate(Knots, score);
        return share > 0.5 ? knot + 1 : knot;
    }

    public double Score(double number) => (Transformed(number) - Centre) / Spread;

    /// <summary>The inverse of <see cref="Score"/>.</summary>
    public double Number(double score)
    {
        var transformed = score * Spread + Centre;
        return Transform switch
        {
            Transform.Log => Math.Exp(transformed) - Shift,
            Transform.Root => transformed * transformed,
            _ => transformed,
        };
    }

    public double Clamp(double score) => Math.Clamp(score, Knots[0], Knots[^1]);

    private static double At(double[] sorted, double share) => sorted[(int)Math.Round(share * (sorted.Length - 1))];

    private static Scale Standardised(double[] sorted, Transform transform, double shift = 0)
    {
        var raw = new Scale(transform, shift, 0, 1);
        var low = At(sorted, Tail);
        var high = At(sorted, 1 - Tail);
        var (mean, deviation) = ArrayStatistics.MeanStandardDeviation(
            Array.ConvertAll(sorted, x => raw.Transformed(Math.Clamp(x, low, high)))
        );
        return raw with { Centre = mean, Spread = deviation > 1e-9 ? deviation : 1, Range = (sorted[0], sorted[^1]) };
    }

    private double Transformed(double number) =>
        Transform switch
        {
            Transform.Log => Math.Log(Math.Max(number, 0) + Shift),
            Transform.Root => Math.Sqrt(Math.Max(number, 0)),
            _ => number,
        };

    // The tails get a knot each, because that is where curves bend most.
    private Scale AtQuantiles(double[] sorted, int count = NumberKnots)
    {
        var end = EndShare / count;
        var inner = Enumerable.Range(0, count - 2).Select(i => end + (1 - 2 * end) * i / (count - 3));
        return Through(inner.Prepend(Tail).Append(1 - Tail).Select(share => At(sorted, share)));
    }

    private Scale Through(IEnumerable<double> numbers)
    {
        List<double> knots = [];
        foreach (var score in numbers.Select(Score))
        {
            if (knots.Count == 0 || score > knots[^1] + LeastKnotGap)
                knots.Add(score);
        }
        return this with { Knots = knots.Count > 1 ? [.. knots] : [knots[0], knots[0] + LeastKnotGap] };
    }
}
