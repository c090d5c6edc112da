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
    private const double Doubted = 3;
    private const double Absurd = 5;
    private const double LeastDeviation = 0.1;
    private const int Rounds = 4;
    private const int FewestForTrend = 30;

    public static PriceWeights Equal(PriceSample sample) => new(sample.Each(_ => 1), sample.Each(_ => 1));

    /// <summary>
    /// Weighs prices against a line through medians, which no wild price can move, and then against
    /// <paramref name="pilot"/>.
    /// </summary>
    public static PriceWeights Robust(PriceSample sample, CurveSolver pilot)
    {
        var thirds = AgeThirds.Of(sample);
        var weights = Against(sample, thirds, ResistantLine(sample, thirds));
        double[]? levels = null;
        for (var round = 0; round < Rounds; round++)
        {
            var solution = pilot.Solve(weights.Weights, levels);
            weights = Against(sample, thirds, sample.Each(row => solution.At(sample, row)));
            levels = solution.Levels;
        }
        return weights;
    }

    // Each row's value on Tukey's resistant line in log price, with a level for each model.
    private static double[] ResistantLine(PriceSample sample, AgeThirds thirds)
    {
        var logs = sample.Each(row => Math.Log(sample.Prices[row]));
        var members = Enumerable.Range(0, sample.Members.Count).Select(sample.RowsOf).ToArray();
        var slope = 0.0;
        var residuals = Residuals();
        for (var round = 0; round < Rounds && thirds.Span != 0; round++)
        {
            slope += (Median(thirds.Old, residuals) - Median(thirds.Young, residuals)) / thirds.Span;
            residuals = Residuals();
        }
        return sample.Each(row => Math.Exp(logs[row] - residuals[row]));

        double[] Residuals()
        {
            var detrended = sample.Each(row => logs[row] - slope * sample.Ages[row]);
            var levels = Array.ConvertAll(members, rows => Median(rows, detrended));
            return sample.Each(row => detrended[row] - levels[sample.Member[row]]);
        }
    }

    // Old machines scatter more for their price than young ones, and less in money: variance is taken to grow as value
    // does.
    private static PriceWeights Against(PriceSample sample, AgeThirds thirds, double[] values)
    {
        var sizes = sample.Each(row => Math.Abs(sample.LogRatio(row, values[row])));
        var variesWithAge = sample.Count >= FewestForTrend && thirds.Span > 0;
        var ofYoung = Deviation(variesWithAge ? thirds.Young : thirds.All, sizes);
        var ofOld = Deviation(variesWithAge ? thirds.Old : thirds.All, sizes);
        var trust = sample.Each(row =>
        {
            var deviation = variesWithAge ? double.Lerp(ofYoung, ofOld, thirds.Position(sample.Ages[row])) : ofYoung;
            return Math.Clamp((Absurd - sizes[row] / deviation) / (Absurd - Doubted), 0, 1);
        });
        return new(trust, sample.Each(row => trust[row] / Math.Max(values[row], sample.LeastValue)));
    }

    private static double Median(int[] rows, double[] values) =>
        Sample.Median(Array.ConvertAll(rows, row => values[row]));

    // Half of a normal sample lies within 0.6745 deviations of its centre.
    private static double Deviation(int[] rows, double[] sizes) =>
        Math.Max(LeastDeviation, Median(rows, sizes) / 0.6745);

    /// <summary>The rows in order of age, their youngest and oldest thirds, and the median age of each.</summary>
    private sealed record AgeThirds(int[] All, int[] Young, int[] Old, double YoungAge, double OldAge)
    {
        public double Span => OldAge - YoungAge;

        public static AgeThirds Of(PriceSample sample)
        {
            int[] byAge = [.. Enumerable.Range(0, sample.Count).OrderBy(row => sample.AgeIndex[row])];
            var third = (sample.Count + 2) / 3;
            var young = byAge[..third];
            var old = byAge[^third..];
            return new(byAge, young, old, Median(young, sample.Ages), Median(old, sample.Ages));
        }

        /// <summary>From 0 at the young third's age to 1 at the old third's.</summary>
        public double Position(double age) => Math.Clamp((age - YoungAge) / Span, 0, 1);
    }
}
