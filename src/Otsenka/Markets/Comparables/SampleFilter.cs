using Otsenka.Statistics;

namespace Otsenka.Markets.Comparables;

/// <summary>Which prices a scattered sample loses in one pass.</summary>
public enum Trimming
{
    /// <summary>The lowest and the highest.</summary>
    MinMax,

    /// <summary>The furthest from the median.</summary>
    Median,

    /// <summary>The furthest from the most frequent.</summary>
    Mode,
}

/// <summary>
/// One pass of the filter: the variation that called for it, and the positions of the prices that it dropped.
/// </summary>
internal sealed record FilterPass(double Variation, int[] Dropped);

/// <summary>
/// A sample that has lost its extremes until its mean is reliable, or until it could lose no more (Shabeka et al.,
/// chapter 1).
/// </summary>
/// <param name="Passes">The passes made.</param>
/// <param name="Left">The prices left, in rising order.</param>
/// <param name="IsReliable">True where their variation is within the limit.</param>
/// <param name="LacksMode">True where the filter stopped because no price is the most frequent.</param>
internal sealed record SampleFilter(
    IReadOnlyList<FilterPass> Passes,
    double[] Left,
    bool IsReliable,
    bool LacksMode = false
)
{
    public const int Fewest = 3;
    public const double UsualLimit = 0.2;

    public double Variation => Sample.Variation(Left);

    public static SampleFilter Run(
        double[] prices,
        Trimming trimming = Trimming.MinMax,
        double limit = UsualLimit,
        int fewest = Fewest
    )
    {
        List<int> left = [.. Enumerable.Range(0, prices.Length)];
        left.Sort((i, j) => prices[i] == prices[j] ? i - j : prices[i].CompareTo(prices[j]));
        List<FilterPass> passes = [];
        while (true)
        {
            var sorted = Array.ConvertAll(left.ToArray(), i => prices[i]);
            var variation = Sample.Variation(sorted);

            // A variation of exactly the limit passes, whichever way it was rounded.
            var reliable = variation <= limit + 1e-12;
            if (reliable || left.Count - (trimming == Trimming.MinMax ? 2 : 1) < fewest)
                return new(passes, sorted, reliable);
            if ((trimming == Trimming.Mode ? Mode(sorted) : Sample.Median(sorted)) is not { } centre)
                return new(passes, sorted, IsReliable: false, LacksMode: true);

            var furthest = centre - sorted[0] > sorted[^1] - centre ? left[0] : left[^1];
            int[] dropped = trimming == Trimming.MinMax ? [left[0], left[^1]] : [furthest];
            passes.Add(new(variation, dropped));
            left.RemoveAll(dropped.Contains);
        }
    }

    private static double? Mode(double[] prices)
    {
        var byFrequency = prices.CountBy(price => price).OrderByDescending(same => same.Value).ToArray();
        return byFrequency is [var first, var second, ..] && first.Value > second.Value ? first.Key : null;
    }
}
