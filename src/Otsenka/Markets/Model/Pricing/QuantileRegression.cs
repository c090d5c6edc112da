using MathNet.Numerics.Statistics;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// Stretches the two sides of an interval apart, so that as many prices fall outside each at every age and price level.
/// A young asset can be wrecked but not much better than its twins, whereas an old one can be restored.
/// </summary>
internal sealed class QuantileRegression
{
    private const int Steps = 3;
    private const int MostRows = 12000;

    // Fewer have too few in a tail, and a stretch fitted to those would only narrow the intervals.
    private const int FewestListings = 400;

    // The share of prices beyond each bound at which the sides are fitted, and how fast it falls with the logarithm of
    // the bound.
    private const double Tail = 0.1;
    private const double Density = 0.16;

    // In listings: the pull of each knot towards no stretch.
    private const double Pull = 100;

    // In standard scores.
    private static readonly double[] Knots = [-2.2, -1.4, -0.7, 0, 0.7, 1.4, 2.2];

    private readonly (double Centre, double Spread) prices;
    private readonly double[] below,
        above;

    /// <param name="training">The listings.</param>
    /// <param name="residuals">Each listing's residual in its own spreads.</param>
    /// <param name="logPrices">What the other listings expect of each.</param>
    public QuantileRegression(TrainingSet training, double[] residuals, double[] logPrices)
    {
        var (centre, spread) = ArrayStatistics.MeanStandardDeviation(logPrices);
        prices = (centre, Math.Max(spread, 0.01));
        int[] sample =
        [
            .. Enumerable.Range(0, residuals.Length).Where(i => i % (1 + residuals.Length / MostRows) == 0),
        ];
        var places = Array.ConvertAll(sample, i => PlaceOf(training[i][Feature.Age], logPrices[i]));
        below = Fit(places, Array.ConvertAll(sample, i => -residuals[i]));
        above = Fit(places, Array.ConvertAll(sample, i => residuals[i]));
    }

    /// <summary>The multipliers of the spread downwards and upwards, for an age as a score.</summary>
    public (double Below, double Above) Of(double age, double logPrice)
    {
        var place = PlaceOf(age, logPrice);
        return (Math.Exp(place.Read(below)), Math.Exp(place.Read(above)));
    }

    // Newton's steps of a quantile regression in the logarithm of the bound.
    private static double[] Fit(Place[] places, double[] residuals)
    {
        var logs = new double[2 * Knots.Length];
        for (var step = 0; step < Steps && residuals.Length >= FewestListings; step++)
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
                equations.Pull(k, -logs[k], Pull);
            foreach (var (k, change) in equations.Solve().Index())
                logs[k] += change;
        }
        return logs;
    }

    private Place PlaceOf(double age, double logPrice) =>
        new(
            Scale.Locate(Knots, double.IsFinite(age) ? age : 0),
            Scale.Locate(Knots, (logPrice - prices.Centre) / prices.Spread)
        );

    // Where an asset lies on two broken lines, whose knots are held one after the other.
    private readonly record struct Place((int Knot, double Share) Age, (int Knot, double Share) Price)
    {
        public double Read(double[] logs) =>
            double.Lerp(logs[Age.Knot], logs[Age.Knot + 1], Age.Share)
            + double.Lerp(logs[Knots.Length + Price.Knot], logs[Knots.Length + Price.Knot + 1], Price.Share);

        public void Write(Span<double> row)
        {
            (row[Age.Knot], row[Age.Knot + 1]) = (1 - Age.Share, Age.Share);
            (row[Knots.Length + Price.Knot], row[Knots.Length + Price.Knot + 1]) = (1 - Price.Share, Price.Share);
        }
    }
}
