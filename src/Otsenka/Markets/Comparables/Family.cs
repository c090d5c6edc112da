using Otsenka.Statistics;

namespace Otsenka.Markets.Comparables;

/// <summary>
/// The listings of one model, and what each trait is worth among them: a robust regression of the logarithm of the
/// price on age and the traits, solved by backfitting (Hastie and Tibshirani, "Generalized Additive Models").
/// </summary>
internal sealed class Family
{
    // A reader can follow a few adjustments, and those under 1%, or no larger than chance would make them, are noise.
    private const int MostAdjustments = 6;
    private const int RowsForEachAdjustment = 4;
    private const double WeakestEffect = 0.01;
    private const int Sweeps = 12;
    private const int SweepsPerScale = 4;

    // A price is out of line beyond three robust deviations, and never within a factor of 1.5 of what the others
    // suggest.
    private const double OutlierDeviations = 3;
    private const double NearestOutlier = 0.405;

    // In robust deviations: Huber's constant, beyond which a residual is weighted down.
    private const double HuberConstant = 1.345;
    private const double LeastDeviation = 0.05;
    private const int FewestToJudge = 5;
    private readonly double[] prices;
    private readonly double[] residuals;
    private readonly double limit;

    private Family(double[] prices, double[] residuals)
    {
        this.prices = prices;
        this.residuals = residuals;
        limit =
            residuals.Length < FewestToJudge
                ? double.MaxValue
                : Math.Max(NearestOutlier, OutlierDeviations * Sample.RobustDeviation(residuals));
    }

    public required int[] Rows { get; init; }

    /// <summary>The mean year or age, from which both effects of time are counted.</summary>
    public required double MeanTime { get; init; }

    public required Effect Time { get; init; }

    public required Effect TimeSquared { get; init; }

    /// <summary>The constant of the equation in time less its mean, and in the traits as they are listed.</summary>
    public double Intercept =>
        prices[0]
        - residuals[0]
        - Time.Of(0)
        - Adjustments.Append(TimeSquared).Sum(effect => effect.Of(0) - effect.Offset);

    /// <summary>Every trait that the subject states.</summary>
    public required Effect[] Stated { get; init; }

    /// <summary>The traits that move the price most, strongest first, fitted again without the rest.</summary>
    public required Effect[] Adjustments { get; init; }

    /// <summary>The degrees of freedom spent on choosing the adjustments.</summary>
    public required double Freedom { get; init; }

    /// <summary>
    /// How much further a new price strays than the adjusted ones do, since the adjustments were chosen and fitted on
    /// these (Akaike's final prediction error).
    /// </summary>
    public double Widening => Math.Sqrt((Rows.Length + Freedom) / (Rows.Length - Freedom));

    /// <summary>Fits all the stated traits, chooses the strongest, and fits again with those alone.</summary>
    public static Family Fit(ComparableMarket market, int[] rows, Trait[] traits)
    {
        var prices = Array.ConvertAll(rows, row => Math.Log(market.Listings.Prices[row]));
        var times = Array.ConvertAll(rows, row => market.Times[row]);
        var meanTime = times.Average();
        var squares = Array.ConvertAll(times, each => (each - meanTime) * (each - meanTime));

        var stated = Array.ConvertAll(traits, trait => new Effect(Array.ConvertAll(rows, trait.In), trait));
        var residualsOfAll = Backfit(prices, [new(times), new(squares), .. stated]);
        var freedom = stated.Sum(effect => effect.Freedom);

        Effect[] adjustments =
        [
            .. Strongest(stated, residualsOfAll, freedom).Select(effect => new Effect(effect.Values, effect.Trait)),
        ];
        var time = new Effect(times);
        var timeSquared = new Effect(squares);
        var residuals = Backfit(prices, [time, timeSquared, .. adjustments]);
        return new(prices, residuals)
        {
            Rows = rows,
            MeanTime = meanTime,
            Time = time,
            TimeSquared = timeSquared,
            Stated = stated,
            Adjustments = adjustments,
            Freedom = adjustments.Length == 0 ? 0 : Math.Min(freedom, rows.Length / 2.0),
        };
    }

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

    private static IEnumerable<Effect> Strongest(Effect[] effects, double[] residuals, double freedom)
    {
        // The variance of a price about the fit, allowing for what the fit has used up.
        var count = residuals.Length;
        var noise = Math.Pow(Sample.RobustDeviation(residuals), 2) * count / Math.Max(1, count - 2 - freedom);
        var least = count * WeakestEffect * WeakestEffect;
        var strong = Array.FindAll(effects, effect => effect.Explained >= Math.Max(least, effect.Freedom * noise));
        Array.Sort(strong, (one, other) => other.Explained.CompareTo(one.Explained));
        return strong.Take(Math.Min(MostAdjustments, count / RowsForEachAdjustment));
    }

    // Fits the effects in place, and returns the residuals.
    private static double[] Backfit(double[] prices, Effect[] effects)
    {
        var median = Sample.Median(prices);
        var residuals = Array.ConvertAll(prices, price => price - median);
        var weights = new double[prices.Length];
        var threshold = 0.0;
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            if (sweep % SweepsPerScale == 0)
                threshold = HuberConstant * Math.Max(LeastDeviation, Sample.RobustDeviation(residuals));
            var sum = 0.0;
            var total = 0.0;
            for (var i = 0; i < weights.Length; i++)
            {
                weights[i] = threshold / Math.Max(threshold, Math.Abs(residuals[i]));
                sum += weights[i] * residuals[i];
                total += weights[i];
            }
            for (var i = 0; i < residuals.Length; i++)
                residuals[i] -= sum / total;
            foreach (var effect in effects)
                effect.Refit(residuals, weights);
        }
        return residuals;
    }
}
