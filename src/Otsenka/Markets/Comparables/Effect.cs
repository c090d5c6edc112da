namespace Otsenka.Markets.Comparables;

/// <summary>What one trait adds to the logarithm of the price within a family: a slope for a number, a level for each name.</summary>
internal sealed class Effect
{
    // Each estimate is drawn towards 0 as if by so many listings that show no effect, so that a few cannot make a large one.
    private const double LevelPrior = 4, SlopePrior = 2;

    // The share of numbers at either end that is held at the next one, against misprints.
    private const double Tail = 0.02;
    private readonly Dictionary<double, int>? levels;
    private readonly int[] slots;
    private readonly double[] design, coefficients;
    private readonly double low, high, centre, scale = 1;
    private readonly bool logarithmic, falling;

    /// <summary>An effect of 0 on these values. That of a meter can only lower the price.</summary>
    public Effect(double[] values, bool isNumber, bool isMeter = false, bool isAge = false)
    {
        double[] known = [.. values.Where(double.IsFinite)];
        if (!isNumber)
        {
            levels = known.Distinct().Index().ToDictionary(level => level.Item, level => level.Index);
        }
        else if (known.Length > 0)
        {
            Array.Sort(known);
            var cut = isAge ? 0 : (int)(known.Length * Tail);
            (low, high, falling, logarithmic) = (known[cut], known[^(cut + 1)], isMeter, !isMeter && !isAge && known[cut] > 0);
            var plain = Array.ConvertAll(known, X);
            var mean = plain.Average();
            (centre, scale) = low < high ? (mean, Math.Sqrt(plain.Average(x => (x - mean) * (x - mean)))) : (plain[0], 1);
        }
        (slots, design, coefficients) = (Array.ConvertAll(values, Slot), Array.ConvertAll(values, X), new double[Math.Max(1, levels?.Count ?? 0)]);
    }

    /// <summary>The root mean square of the effect over the family.</summary>
    public double Strength => Math.Sqrt(Enumerable.Range(0, design.Length).Average(i => Of(i) * Of(i)));

    /// <summary>The degrees of freedom that the last fit used, which the prior makes fewer than the coefficients.</summary>
    public double Freedom { get; private set; }

    /// <summary>The effect for the family's listing at this position.</summary>
    public double Of(int position) => coefficients[slots[position]] * design[position];

    public double At(double value) => coefficients[Slot(value)] * X(value);

    /// <summary>Fits the effect again to what the others leave, and takes the change out of <paramref name="residuals"/>.</summary>
    public void Refit(double[] residuals, double[] weights)
    {
        var (sums, squares) = (new double[coefficients.Length], new double[coefficients.Length]);
        for (var i = 0; i < residuals.Length; i++)
        {
            residuals[i] += Of(i);
            sums[slots[i]] += weights[i] * design[i] * residuals[i];
            squares[slots[i]] += weights[i] * design[i] * design[i];
        }
        Freedom = 0;
        for (var j = 0; j < coefficients.Length; j++)
        {
            var weight = squares[j] + (levels is null ? SlopePrior : LevelPrior);
            coefficients[j] = Math.Min(falling ? 0 : double.MaxValue, sums[j] / weight);
            Freedom += squares[j] / weight;
        }
        for (var i = 0; i < residuals.Length; i++)
            residuals[i] -= Of(i);
    }

    private int Slot(double value) => levels?.GetValueOrDefault(value) ?? 0;

    private double X(double value) => levels is not null ? (levels.ContainsKey(value) ? 1 : 0)
        : double.IsNaN(value) ? 0
        : ((logarithmic ? Math.Log(Math.Clamp(value, low, high)) : Math.Clamp(value, low, high)) - centre) / scale;
}
