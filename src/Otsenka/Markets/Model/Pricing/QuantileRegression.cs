using MathNet.Numerics.Statistics;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// Scales each side of an interval on its own, so that as many prices fall outside it at every age and price level.
/// A young asset can be wrecked but not much better than its twins, whereas an old one can be restored.
/// </summary>
/// <param name="Centre">The mean log price.</param>
/// <param name="Spread">The standard deviation of log prices.</param>
/// <param name="Below">The logarithm of the lower side's multiplier at each knot of age, then of price.</param>
/// <param name="Above">The same for the upper side.</param>
internal sealed record QuantileRegression(double Centre, double Spread, double[] Below, double[] Above)
{
    private const int Steps = 3;
    private const int MostRows = 12000;

    // Fewer have too few in a tail, and multipliers fitted to those would only narrow the intervals.
    private const int FewestListings = 400;

    // The share of prices beyond each bound at which the sides are fitted, and how fast it falls with the logarithm of
    // the bound.
    private const double Tail = 0.1;
    private const double Density = 0.16;

    // In listings: the penalty that draws each knot towards a multiplier of 1.
    private const double Penalty = 100;

    // In standard scores.
    private static readonly double[] Knots = [-2.2, -1.4, -0.7, 0, 0.7, 1.4, 2.2];

    /// <summary>Multiplies both sides by 1.</summary>
    public static QuantileRegression None { get; } =
        new(0, 1, new double[2 * Knots.Length], new double[2 * Knots.Length]);

    /// <summary>
    /// From each listing's age as a score, its residual in spreads, and what the others expect of it.
    /// </summary>
    public static QuantileRegression Fit(double[] ages, double[] residuals, double[] logPrices)
    {
        var (centre, spread) = ArrayStatistics.MeanStandardDeviation(logPrices);
        var flat = None with { Centre = centre, Spread = Math.Max(spread, 0.01) };
        int[] sample =
        [
            .. Enumerable.Range(0, residuals.Length).Where(i => i % (1 + residuals.Length / MostRows) == 0),
        ];
        var places = Array.ConvertAll(sample, i => flat.PlaceOf(ages[i], logPrices[i]));
        return flat with
        {
            Below = FitSide(places, Array.ConvertAll(sample, i => -residuals[i])),
            Above = FitSide(places, Array.ConvertAll(sample, i => residuals[i])),
        };
    }

    /// <summary>The multipliers of the spread downwards and upwards, for an age as a score.</summary>
    public (double Below, double Above) Of(double age, double logPrice)
    {
        var place = PlaceOf(age, logPrice);
        return (Math.Exp(place.Read(Below)), Math.Exp(place.Read(Above)));
    }

    // Newton's steps of a quantile regression in the logarithm of the bound.
    private static double[] FitSide(SplineBasis[] places, double[] residuals)
    {
        var logs = new double[2 * Knots.Length];
        if (residuals.Length < FewestListings)
            return logs;
        for (var step = 0; step < Steps; step++)
        {
            double[] scaled = [.. residuals.Select((residual, i) => residual * Math.Exp(-places[i].Read(logs)))];
            var bound = ArrayStatistics.QuantileInplace([.. scaled], 1 - Tail);
            var equations = new Ridge(places.Length, logs.Length);
            for (var i = 0; i < places.Length; i++)
            {
                places[i].Write(equations[i]);
                equations[i][logs.Length] = ((scaled[i] > bound ? 1 : 0) - Tail) / Density;
            }
            for (var k = 0; k < logs.Length; k++)
                equations.Penalise(k, -logs[k], Penalty);
            foreach (var (k, change) in equations.Solve().Index())
                logs[k] += change;
        }
        return logs;
    }

    private SplineBasis PlaceOf(double age, double logPrice) =>
        new(Scale.Locate(Knots, double.IsFinite(age) ? age : 0), Scale.Locate(Knots, (logPrice - Centre) / Spread));

    // Where an asset lies on two broken lines, whose knots are held one after the other.
    private readonly record struct SplineBasis((int Knot, double Share) Age, (int Knot, double Share) Price)
    {
        public double Read(double[] logs) =>
            double.Lerp(logs[Age.Knot], logs[Age.Knot + 1], Age.Share)
            + double.Lerp(logs[Knots.Length + Price.Knot], logs[Knots.Length + Price.Knot + 1], Price.Share);

        public void Write(Span<double> row)
        {
            row[Age.Knot] = 1 - Age.Share;
            row[Age.Knot + 1] = Age.Share;
            row[Knots.Length + Price.Knot] = 1 - Price.Share;
            row[Knots.Length + Price.Knot + 1] = Price.Share;
        }
    }
}
