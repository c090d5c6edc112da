using Otsenka.Statistics;

namespace Otsenka.Markets.Comparables;

/// <summary>
/// The listings of one model, and what each trait is worth among them: a robust regression of the logarithm of the
/// price on age and the traits, solved by backfitting (Hastie and Tibshirani, "Generalized Additive Models").
/// </summary>
internal sealed class Family
{
    // A reader can follow a few adjustments, and those under 1%, or no larger than chance would make them, are noise.
    private const int MostAdjustments = 6,
        RowsForEachAdjustment = 4;
    private const double WeakestEffect = 0.01;
    private const int Sweeps = 12;

    // A price is out of line beyond three robust deviations, and never within a factor of 1.5 of what the others
    // suggest.
    private const double OutlierDeviations = 3,
        NearestOutlier = 0.405,
        HuberBend = 1.345,
        LeastDeviation = 0.05;
    private const int FewestToJudge = 5;
    private readonly double[] prices;
    private readonly double[] residuals;
    private readonly double limit;

    public Family(ComparableMarket market, int[] rows, Trait[] stated)
    {
        (Rows, Stated) = (rows, Array.ConvertAll(stated, trait => new Effect(Array.ConvertAll(rows, trait.In), trait)));
        prices = Array.ConvertAll(rows, row => Math.Log(market.Listings.Prices[row]));
        var times = Array.ConvertAll(rows, row => market.Times[row]);
        MeanTime = times.Average();
        var squares = Array.ConvertAll(times, time => (time - MeanTime) * (time - MeanTime));
        residuals = Backfit(prices, [new(times), new(squares), .. Stated]);

        // The variance of a price about the fit, allowing for what the fit has used up.
        var freedom = Stated.Sum(effect => effect.Freedom);
        var noise =
            Math.Pow(Sample.RobustDeviation(residuals), 2) * rows.Length / Math.Max(1, rows.Length - 2 - freedom);
        var least = rows.Length * WeakestEffect * WeakestEffect;
        var strong = Array.FindAll(Stated, effect => effect.Explained >= Math.Max(least, effect.Freedom * noise));
        var most = Math.Min(MostAdjustments, rows.Length / RowsForEachAdjustment);
        Array.Sort(strong, (one, other) => other.Explained.CompareTo(one.Explained));
        Adjustments = [.. strong.Take(most).Select(effect => new Effect(effect.Values, effect.Trait))];
        Time = new(times);
        TimeSquared = new(squares);
        residuals = Backfit(prices, [Time, TimeSquared, .. Adjustments]);

        Freedom = Adjustments.Length == 0 ? 0 : Math.Min(freedom, rows.Length / 2.0);
        Widening = Math.Sqrt((rows.Length + Freedom) / (rows.Length - Freedom));
        limit =
            rows.Length < FewestToJudge
                ? double.MaxValue
                : Math.Max(NearestOutlier, OutlierDeviations * Sample.RobustDeviation(residuals));
    }

    public int[] Rows { get; }

    /// <summary>The mean year or age, from which both effects of time are counted.</summary>
    public double MeanTime { get; }

    public Effect Time { get; }

    public Effect TimeSquared { get; }

    /// <summary>The constant of the equation in time less its mean, and in the traits as they are listed.</summary>
    public double Intercept =>
        prices[0]
        - residuals[0]
        - Time.Of(0)
        - Adjustments.Append(TimeSquared).Sum(effect => effect.Of(0) - effect.Offset);

    /// <summary>Every trait that the subject states.</summary>
    public Effect[] Stated { get; }

    /// <summary>The traits that move the price most, strongest first, fitted again without the rest.</summary>
    public Effect[] Adjustments { get; }

    /// <summary>The degrees of freedom spent on choosing the adjustments.</summary>
    public double Freedom { get; }

    /// <summary>
    /// How much further a new price strays than the adjusted ones do, since the adjustments were chosen and fitted on
    /// these (Akaike's final prediction error).
    /// </summary>
    public double Widening { get; }

    /// <summary>
    /// A listing's price as a multiple of what the family suggests for it, where that is out of line; otherwise null.
    /// </summary>
    public double? Oddity(int position) => Math.Abs(residuals[position]) > limit ? Math.Exp(residuals[position]) : null;

    /// <summary>How well the equation fits the listings that are not out of line.</summary>
    public (int Count, double RSquared, double MedianError) Quality()
    {
        int[] sound = [.. Enumerable.Range(0, Rows.Length).Where(i => Oddity(i) is null)];
        var mean = sound.Average(i => prices[i]);
        var total = sound.Sum(i => Math.Pow(prices[i] - mean, 2));
        var left = sound.Sum(i => residuals[i] * residuals[i]);
        var error = Sample.Median(sound.Select(i => Math.Abs(Math.Exp(-residuals[i]) - 1)));
        return (sound.Length, total > 0 ? 1 - left / total : 0, error);
    }

    private static double[] Backfit(double[] prices, Effect[] effects)
    {
        var middle = Sample.Median(prices);
        var (residuals, weights, bend) = (
            Array.ConvertAll(prices, price => price - middle),
            new double[prices.Length],
            0.0
        );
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
