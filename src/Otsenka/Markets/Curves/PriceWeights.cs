using Otsenka.Statistics;

namespace Otsenka.Markets.Curves;

/// <summary>
/// How much each price counts. The weights are settled before a shape is chosen, so all shapes are judged on the same
/// prices.
/// </summary>
/// <param name="Trust">1 for a usual price, falling to 0 for an absurd one.</param>
/// <param name="Weights">Trust over the variance of the price.</param>
internal sealed record PriceWeights(double[] Trust, double[] Weights)
{
    // In robust deviations of the log price. The least deviation keeps a tight sample from doubting a price within a
    // third of its curve.
    private const double Doubted = 3,
        Absurd = 5,
        LeastDeviation = 0.1;
    private const int Rounds = 4,
        FewestForTrend = 30;

    public static PriceWeights Equal(PriceSample sample) => new(sample.Each(_ => 1), sample.Each(_ => 1));

    /// <summary>
    /// Weighs prices against a line through medians, which no wild price can move, and then against
    /// <paramref name="pilot"/>.
    /// </summary>
    public static PriceWeights Robust(PriceSample sample, CurveSolver pilot)
    {
        int[] byAge =
            sample.Members.Count == 1
                ? sample.RowsOf(0)
                : [.. Enumerable.Range(0, sample.Count).OrderBy(row => sample.Cell[row])];
        var third = (sample.Count + 2) / 3;
        var (young, old) = (byAge[..third], byAge[^third..]);
        var (youngAge, oldAge) = (Median(young, sample.Ages), Median(old, sample.Ages));

        var (weights, levels) = (Against(MedianLine()), (double[]?)null);
        for (var round = 0; round < Rounds; round++)
        {
            var solution = pilot.Solve(weights.Weights, levels);
            (weights, levels) = (Against(sample.Each(row => solution.At(sample, row))), solution.Levels);
        }
        return weights;

        // Tukey's resistant line in log price, with a level for each model.
        double[] MedianLine()
        {
            var (logs, slope) = (sample.Each(row => Math.Log(sample.Prices[row])), 0.0);
            var members = Enumerable.Range(0, sample.Members.Count).Select(sample.RowsOf).ToArray();
            for (var round = 0; ; round++)
            {
                var level = sample.Each(row => logs[row] - slope * sample.Ages[row]);
                var centres = Array.ConvertAll(members, rows => Median(rows, level));
                var left = sample.Each(row => level[row] - centres[sample.Member[row]]);
                if (round == Rounds || oldAge == youngAge)
                    return sample.Each(row => Math.Exp(logs[row] - left[row]));
                slope += (Median(old, left) - Median(young, left)) / (oldAge - youngAge);
            }
        }

        // Old machines scatter more for their price than young ones, and less in money: variance is taken to grow as
        // value does.
        PriceWeights Against(double[] values)
        {
            var misses = sample.Each(row => Math.Abs(sample.LogRatio(row, values[row])));
            var trend = sample.Count >= FewestForTrend && oldAge > youngAge;
            var (first, last) = (Deviation(trend ? young : byAge, misses), Deviation(trend ? old : byAge, misses));
            var trust = sample.Each(row =>
            {
                var deviation = trend
                    ? double.Lerp(first, last, Math.Clamp((sample.Ages[row] - youngAge) / (oldAge - youngAge), 0, 1))
                    : first;
                return Math.Clamp((Absurd - misses[row] / deviation) / (Absurd - Doubted), 0, 1);
            });
            return new(trust, sample.Each(row => trust[row] / Math.Max(values[row], sample.LeastValue)));
        }
    }

    private static double Median(int[] rows, double[] values) =>
        Sample.Median(Array.ConvertAll(rows, row => values[row]));

    // Half of a normal sample lies within 0.6745 deviations of its centre.
    private static double Deviation(int[] rows, double[] misses) =>
        Math.Max(LeastDeviation, Median(rows, misses) / 0.6745);
}
