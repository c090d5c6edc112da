using Otsenka.Statistics;

namespace Otsenka.Markets.Curves;

/// <summary>
/// Fits a curve that has one non-linear parameter to the weighted mean price at each age.
/// That parameter is searched; for each trial, the start and the end of the fall are solved exactly.
/// </summary>
internal sealed class ShapeSolver(CurveKind kind, double[] ages, double from, CurveOptions known)
{
    private const double HighestRate = 2;
    private const double HighestOmega = 5;
    private readonly double? end = kind is CurveKind.Exponential or CurveKind.Linear ? 0 : known.EndPrice;
    private readonly double[] left = new double[ages.Length];

    public CurveShape Solve(double[] weights, double[] means)
    {
        // From a fall of 1% over all the ages to one that is over at once. Carried back to age 0, exp(ω·t) must leave
        // the floor its digits.
        var span = ages[^1] - from;
        var (low, high) = kind switch
        {
            CurveKind.AmortizationFund => (0, HighestRate),
            CurveKind.Linear => (Math.Log(span / 10), Math.Log(span * 100)),
            _ => (
                Math.Log(0.01 / Math.Max(span, 1)),
                Math.Log(Math.Min(Math.Min(200 / span, 25 / ages[0]), HighestOmega))
            ),
        };
        var best = Minimum.Between(low, high, trial => Ends(Shape(trial), weights, means).Squares);
        var (start, last, _) = Ends(Shape(best), weights, means);
        return Shape(best) with { Start = start, End = last, IsOnBound = best == low || best == high };
    }

    private CurveShape Shape(double trial) =>
        kind switch
        {
            CurveKind.AmortizationFund => new(kind, from) { Pace = trial, Life = known.Life ?? ages[^1] },
            CurveKind.Linear => new(kind, from) { Life = from + Math.Exp(trial) },
            _ => new(kind, from) { Pace = Math.Exp(trial) },
        };

    // Least squares for price = end + drop·x, with end ≥ 0 and drop ≥ 0.
    private (double Start, double End, double Squares) Ends(CurveShape shape, double[] weights, double[] means)
    {
        // Weighted sums, with x the share of the fall that is still ahead and y the mean price.
        var n = 0.0;
        var sx = 0.0;
        var sy = 0.0;
        var sxx = 0.0;
        var sxy = 0.0;
        for (var i = 0; i < ages.Length; i++)
        {
            left[i] = shape.Left(ages[i]);
            var w = weights[i];
            var x = left[i];
            n += w;
            sx += w * x;
            sy += w * means[i];
            sxx += w * x * x;
            sxy += w * x * means[i];
        }

        double floor;
        double drop;
        if (known.NewPrice is { } start)
        {
            floor = end ?? Math.Min(start, Ratio(sy - sxy - start * (sx - sxx), n - 2 * sx + sxx));
            drop = start - floor;
        }
        else
        {
            floor = end ?? Ratio(sy - sx * Ratio(n * sxy - sx * sy, n * sxx - sx * sx), n);
            drop = Ratio(sxy - floor * sx, sxx);
        }

        // Summed from the residuals, because the sums above would lose half the digits of a close fit.
        var squares = 0.0;
        for (var i = 0; i < ages.Length; i++)
        {
            var residual = means[i] - floor - drop * left[i];
            squares += weights[i] * residual * residual;
        }
        return (known.NewPrice ?? floor + drop, floor, squares);
    }

    // A quotient that is held at 0 where it would be negative or undefined.
    private static double Ratio(double above, double below) => above > 0 && below > 0 ? above / below : 0;
}
