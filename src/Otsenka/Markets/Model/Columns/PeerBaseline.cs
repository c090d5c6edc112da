using Otsenka.Markets.Model.Data;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Columns;

/// <summary>
/// A quick account of any quantity by name and age alone: the mean of the other listings of the same name, shrunk
/// towards that of wider names, and one slope in age. Arrays have an entry for each row given, NaN for a gap.
/// </summary>
internal sealed class PeerBaseline
{
    // This share at each end is clipped, so that a few absurd numbers decide nothing.
    private const double Tail = 0.01;

    // In interquartile ranges: a larger difference from the peers counts as this.
    private const double Clip = 3;

    // Years: age enters as log(age + 4), as it does in the model.
    private const double AgeShift = 4;

    // For each level of names from the widest, the number of each row's group.
    private readonly List<int[]> levels;
    private readonly double[] ages;

    public PeerBaseline(Listings listings, int[] rows)
    {
        levels = LevelsOf(listings.Table, rows);
        ages = WithinNames(Array.ConvertAll(rows, row => Math.Log(listings.Ages[row] + AgeShift)));
    }

    public bool HasNames => levels.Count > 0;

    /// <summary>Pearson's correlation over the rows that have both; 0 where either does not vary.</summary>
    public static double Correlation(double[] first, double[] second)
    {
        var (covariance, firstVariance, secondVariance) = Moments(first, second);
        return firstVariance * secondVariance > 1e-18 ? covariance / Math.Sqrt(firstVariance * secondVariance) : 0;
    }

    /// <summary>The interquartile range.</summary>
    public static double Spread(double[] values) =>
        Sorted(values) is { Length: > 0 } sorted ? sorted[sorted.Length * 3 / 4] - sorted[sorted.Length / 4] : 0;

    /// <summary>How the quantity changes with age among listings of one name.</summary>
    public (double Slope, double Correlation) AlongAge(double[] values)
    {
        var within = WithinNames(values);
        return (SlopeOf(within), Correlation(within, ages));
    }

    /// <summary>What name and age leave unexplained.</summary>
    public double[] Residuals(double[] values)
    {
        var within = WithinNames(values);
        var slope = SlopeOf(within);
        for (var i = 0; i < within.Length; i++)
            within[i] -= double.IsFinite(ages[i]) ? slope * ages[i] : 0;
        return within;
    }

    // A level counts only if it parts the rows further than the one before.
    private static List<int[]> LevelsOf(Table table, int[] rows)
    {
        var names = Array.ConvertAll(rows, Naming.Reader(table).Invoke);
        var pathOf = names.Distinct().ToDictionary(name => name, PathOf);
        var paths = Array.ConvertAll(names, name => pathOf[name]);
        List<int[]> levels = [];
        var groupCount = 1;
        for (var level = 0; level < paths[0].Length; level++)
        {
            Dictionary<string, int> ids = [];
            foreach (var path in paths)
                ids.TryAdd(path[level], ids.Count);
            if (ids.Count <= groupCount)
                continue;
            levels.Add(Array.ConvertAll(paths, path => ids[path[level]]));
            groupCount = ids.Count;
        }
        return levels;
    }

    // A whole title is mostly unique, so its first words make levels too.
    private static string[] PathOf(Naming names)
    {
        var words = Spelling.Words(names.Model);
        var make = $"{names.Class}\n{names.Make}\n";
        return
        [
            names.Class,
            make,
            make + string.Concat(words.Take(1)),
            make + string.Concat(words.Take(2)),
            make + string.Concat(words.Take(3)),
            make + string.Concat(words),
        ];
    }

    private static double[] Sorted(double[] values)
    {
        var sorted = Array.FindAll(values, double.IsFinite);
        Array.Sort(sorted);
        return sorted;
    }

    private static (double Covariance, double First, double Second) Moments(double[] first, double[] second)
    {
        var count = 0;
        var x = 0.0;
        var y = 0.0;
        var xx = 0.0;
        var xy = 0.0;
        var yy = 0.0;
        for (var i = 0; i < first.Length; i++)
        {
            if (!double.IsFinite(first[i]) || !double.IsFinite(second[i]))
                continue;
            count++;
            x += first[i];
            y += second[i];
            xx += first[i] * first[i];
            xy += first[i] * second[i];
            yy += second[i] * second[i];
        }
        return count == 0 ? default : (xy - x * y / count, xx - x * x / count, yy - y * y / count);
    }

    private double SlopeOf(double[] within) =>
        Moments(within, ages) is { Second: > 1e-9 } moments ? moments.Covariance / moments.Second : 0;

    // Each value less the leave-one-out mean of its peers.
    private double[] WithinNames(double[] values)
    {
        var sorted = Sorted(values);
        if (sorted.Length == 0)
            return [.. values];
        var cut = (int)(Tail * sorted.Length);
        var clipped = Array.ConvertAll(values, value => Math.Clamp(value, sorted[cut], sorted[^(cut + 1)]));
        var expected = new double[values.Length];
        Array.Fill(expected, sorted[sorted.Length / 2]);
        foreach (var groups in levels)
        {
            var sums = new double[values.Length];
            var counts = new int[values.Length];
            for (var i = 0; i < values.Length; i++)
            {
                if (double.IsNaN(clipped[i]))
                    continue;
                sums[groups[i]] += clipped[i];
                counts[groups[i]]++;
            }

            // The wider name's mean takes the place of the listing's own number.
            for (var i = 0; i < values.Length; i++)
                expected[i] = (sums[groups[i]] - clipped[i] + expected[i]) / counts[groups[i]];
        }
        for (var i = 0; i < values.Length; i++)
            clipped[i] -= expected[i];
        var reach = Clip * Spread(clipped);
        return reach > 0 ? Array.ConvertAll(clipped, value => Math.Clamp(value, -reach, reach)) : clipped;
    }
}
