using Otsenka.Statistics;

namespace Otsenka.Markets.Comparables;

/// <summary>
/// The listings of one model, and what each trait is worth among them: a robust regression of the logarithm of the price
/// on age and the traits, solved by backfitting (Hastie and Tibshirani, "Generalized Additive Models").
/// </summary>
internal sealed class Family
{
    // A reader can follow a few adjustments, and those under 1%, or no larger than chance would make them, are noise.
    private const int MostAdjustments = 6, RowsForEachAdjustment = 4;
    private const double WeakestEffect = 0.01;
    private const int Sweeps = 12;

    // A price is out of line beyond three robust deviations, and never within a factor of 1.5 of what the others suggest.
    private const double OutlierDeviations = 3, NearestOutlier = 0.405, HuberBend = 1.345, LeastDeviation = 0.05;
    private const int FewestToJudge = 5;
    private readonly double[] residuals;
    private readonly double limit;

    /// <summary>Fits these rows of <paramref name="market"/> on the traits at the positions <paramref name="stated"/>.</summary>
    public Family(ComparableMarket market, int[] rows, int[] stated)
    {
        (Rows, Stated, Values) = (rows, stated, [.. stated.Select(trait => Array.ConvertAll(rows, market.Traits[trait].In))]);
        var prices = Array.ConvertAll(rows, row => Math.Log(market.Listings.Prices[row]));
        var times = Array.ConvertAll(rows, row => market.Times[row]);

        var all = Fit([.. Enumerable.Range(0, stated.Length)], out residuals);
        var noise = Noise([.. all.Select(one => one.Effect)], residuals);
        int[] strong =
        [
            .. all.Select(one => (one.Position, one.Effect.Strength, one.Effect.Freedom))
                .Where(one => one.Strength >= WeakestEffect && rows.Length * one.Strength * one.Strength >= one.Freedom * noise)
                .OrderByDescending(one => one.Strength).Take(Math.Min(MostAdjustments, rows.Length / RowsForEachAdjustment))
                .Select(one => one.Position).Order(),
        ];
        Adjustments = strong.Length == all.Length ? all : Fit(strong, out residuals);
        var used = Adjustments.Length == 0 ? 0 : Math.Min(all.Sum(one => one.Effect.Freedom), rows.Length / 2.0);
        Widening = Math.Sqrt((rows.Length + used) / (rows.Length - used));
        limit = rows.Length < FewestToJudge ? double.MaxValue : Math.Max(NearestOutlier, OutlierDeviations * Sample.RobustDeviation(residuals));

        (int Position, Effect Effect)[] Fit(int[] positions, out double[] left)
        {
            var fitted = Array.ConvertAll(positions, position =>
                (position, new Effect(Values[position], market.Traits[stated[position]].IsNumber, market.Traits[stated[position]].IsMeter)));
            var middle = times.Average();
            left = Backfit(prices,
            [
                new(times, isNumber: true, isAge: true), new([.. times.Select(time => Math.Pow(time - middle, 2))], isNumber: true, isAge: true),
                .. fitted.Select(one => one.Item2),
            ]);
            return fitted;
        }
    }

    public int[] Rows { get; }

    /// <summary>The positions in <see cref="ComparableMarket.Traits"/> of the traits that the subject states.</summary>
    public int[] Stated { get; }

    /// <summary>For each stated trait, its value in each row.</summary>
    public double[][] Values { get; }

    /// <summary>The traits that move the price most, by their positions in <see cref="Stated"/>.</summary>
    public (int Position, Effect Effect)[] Adjustments { get; }

    /// <summary>
    /// How much further a new price strays than the adjusted ones do, since the adjustments were chosen and fitted on these
    /// (Akaike's final prediction error).
    /// </summary>
    public double Widening { get; }

    /// <summary>A listing's price as a multiple of what the family suggests for it, where that is out of line; otherwise null.</summary>
    public double? Oddity(int position) => Math.Abs(residuals[position]) > limit ? Math.Exp(residuals[position]) : null;

    // The variance of a price about the fit, allowing for what the fit has used up.
    private static double Noise(Effect[] effects, double[] residuals) =>
        Math.Pow(Sample.RobustDeviation(residuals), 2) * residuals.Length / Math.Max(1, residuals.Length - 2 - effects.Sum(effect => effect.Freedom));

    private static double[] Backfit(double[] prices, Effect[] effects)
    {
        var middle = Sample.Median(prices);
        var (residuals, weights, bend) = (Array.ConvertAll(prices, price => price - middle), new double[prices.Length], 0.0);
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            if (sweep % 4 == 0)
                bend = HuberBend * Math.Max(LeastDeviation, Sample.RobustDeviation(residuals));
            var (sum, total) = (0.0, 0.0);
            for (var i = 0; i < weights.Length; i++)
            {
                weights[i] = bend / Math.Max(bend, Math.Abs(residuals[i]));
                (sum, total) = (sum + weights[i] * residuals[i], total + weights[i]);
            }
            for (var i = 0; i < residuals.Length; i++)
                residuals[i] -= sum / total;
            foreach (var effect in effects)
                effect.Refit(residuals, weights);
        }
        return residuals;
    }
}
