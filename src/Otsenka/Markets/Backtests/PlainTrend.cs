using Otsenka.Tables;

namespace Otsenka.Markets.Backtests;

/// <summary>
/// The spreadsheet's way, as a yardstick: an exponential trend in age for the narrowest group that has enough listings.
/// </summary>
internal static class PlainTrend
{
    private const int FewestListings = 4,
        FewestAges = 3;
    private static readonly Role[] Levels = [Role.Class, Role.Make, Role.Model];

    /// <summary>A value for each of <paramref name="assets"/>; NaN where its age is unknown.</summary>
    public static double[] Value(Listings listings, Listings assets)
    {
        int[] aged = [.. Enumerable.Range(0, listings.Count).Where(row => double.IsFinite(listings.Ages[row]))];
        var values = new double[assets.Count];
        Array.Fill(values, double.NaN);
        Role[] levels = [.. Levels.Where(role => listings.Table[role] is not null && assets.Table[role] is not null)];
        for (var depth = 0; depth <= levels.Length; depth++)
        {
            var (known, asked) = (Prints(listings.Table), Prints(assets.Table));
            var lines = aged.GroupBy(row => known[row])
                .Where(rows =>
                    depth == 0 || (rows.Count() >= FewestListings && rows.DistinctBy(AgeOf).Count() >= FewestAges)
                )
                .ToDictionary(
                    rows => rows.Key,
                    rows => Line(rows.Select(row => (AgeOf(row), Math.Log(listings.Prices[row]))))
                );
            for (var row = 0; row < values.Length; row++)
            {
                if (lines.GetValueOrDefault(asked[row]) is var (level, slope))
                    values[row] = Math.Exp(level + slope * assets.Ages[row]);
            }

            long[] Prints(Table table) => Duplicates.Prints(table, levels.Take(depth).Select(role => table[role]!));
        }
        return values;

        double AgeOf(int row) => listings.Ages[row];
    }

    /// <summary>The least-squares line; null where x does not vary.</summary>
    public static (double Level, double Slope)? Line(IEnumerable<(double X, double Y)> points)
    {
        (double X, double Y)[] all = [.. points];
        if (Array.TrueForAll(all, point => point.X == all[0].X))
            return null;
        var (x, y) = (all.Average(point => point.X), all.Average(point => point.Y));
        var slope = all.Sum(point => (point.X - x) * (point.Y - y)) / all.Sum(point => (point.X - x) * (point.X - x));
        return (y - slope * x, slope);
    }
}
