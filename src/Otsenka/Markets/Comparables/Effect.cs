using Otsenka.Statistics;

namespace Otsenka.Markets.Comparables;

/// <summary>
/// What one trait adds to the logarithm of the price within a family: a slope for a number, a level for each name.
/// </summary>
internal sealed class Effect
{
    // Each estimate is drawn towards 0 as if by so many listings that show no effect, so that a few cannot make a large
    // one.
    private const double LevelPrior = 4;
    private const double SlopePrior = 2;

    // The share of a trait's numbers at either end that is held at the next one, against misprints.
    private const double Tail = 0.02;

    // The slot of each name's coefficient; null for a number, which has one slope.
    private readonly Dictionary<int, int>? levels;
    private readonly int[] slots;
    private readonly double[] design;
    private readonly double[] coefficients;
    private readonly double low;
    private readonly double high;
    private readonly double centre;
    private readonly double scale = 1;
    private readonly bool logarithmic;
    private readonly bool isNonIncreasing;

    /// <summary>
    /// An effect of 0 on these values, which are of time where there is no trait. A meter can only lower the price.
    /// </summary>
    public Effect(double[] values, Trait? trait = null)
    {
        Values = values;
        Trait = trait;
        var known = Array.FindAll(values, double.IsFinite);
        if (trait is { IsNumber: false })
        {
            levels = [];
            foreach (var group in known)
                levels.TryAdd((int)group, levels.Count);
        }
        else if (known.Length > 0)
        {
            Array.Sort(known);
            var cut = trait is null ? 0 : (int)(known.Length * Tail);
            low = known[cut];
            high = known[^(cut + 1)];
            isNonIncreasing = trait is { IsMeter: true };
            logarithmic = trait is { IsMeter: false } && low > 0;
            var plain = Array.ConvertAll(known, Regressor);
            centre = low < high ? plain.Average() : plain[0];
            scale = low < high ? Sample.Deviation(plain) : 1;
        }
        slots = Array.ConvertAll(values, Slot);
        design = Array.ConvertAll(values, Regressor);
        coefficients = new double[Math.Max(1, levels?.Count ?? 0)];
    }

    public Trait? Trait { get; }

    /// <summary>The trait's value in each listing of the family.</summary>
    public double[] Values { get; }

    /// <summary>The sum of the squared effect over the family.</summary>
    public double Explained { get; private set; }

    /// <summary>
    /// The degrees of freedom that the last fit used, which the prior makes fewer than the coefficients.
    /// </summary>
    public double Freedom { get; private set; }

    /// <summary>True where the effect is linear in the logarithm of the number.</summary>
    public bool IsLogarithmic => logarithmic;

    /// <summary>What one unit of the number, or of its logarithm, adds.</summary>
    public double Slope => coefficients[0] / scale;

    /// <summary>What the effect adds besides <see cref="Slope"/> times the number.</summary>
    public double Offset => levels is null ? -Slope * centre : 0;

    /// <summary>A number beyond these is held at the nearer one.</summary>
    public (double Low, double High) Limits => (low, high);

    /// <summary>The effect for the family's listing at this position.</summary>
    public double Of(int position) => coefficients[slots[position]] * design[position];

    public double At(double value) => coefficients[Slot(value)] * Regressor(value);

    /// <summary>
    /// Fits the effect again to what the others leave, and takes the change out of <paramref name="residuals"/>.
    /// </summary>
    public void Refit(double[] residuals, double[] weights)
    {
        var sums = new double[coefficients.Length];
        var squares = new double[coefficients.Length];
        for (var i = 0; i < residuals.Length; i++)
        {
            residuals[i] += Of(i);
            sums[slots[i]] += weights[i] * design[i] * residuals[i];
            squares[slots[i]] += weights[i] * design[i] * design[i];
        }
        Freedom = 0;
        Explained = 0;
        for (var j = 0; j < coefficients.Length; j++)
        {
            var weight = squares[j] + (levels is null ? SlopePrior : LevelPrior);
            coefficients[j] = Math.Min(isNonIncreasing ? 0 : double.MaxValue, sums[j] / weight);
            Freedom += squares[j] / weight;
        }
        for (var i = 0; i < residuals.Length; i++)
        {
            residuals[i] -= Of(i);
            Explained += Of(i) * Of(i);
        }
    }

    private int Slot(double value) =>
        double.IsFinite(value) && levels?.TryGetValue((int)value, out var slot) == true ? slot : 0;

    // 1 for a known name, the standard score of a number, and 0 for a blank.
    private double Regressor(double value)
    {
        if (!double.IsFinite(value))
            return 0;
        if (levels is not null)
            return levels.ContainsKey((int)value) ? 1 : 0;
        var clamped = Math.Clamp(value, low, high);
        return ((logarithmic ? Math.Log(clamped) : clamped) - centre) / scale;
    }
}
