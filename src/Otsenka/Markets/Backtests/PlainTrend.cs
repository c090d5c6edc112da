using Otsenka.Tables;

namespace Otsenka.Markets.Backtests;

/// <summary>
/// The spreadsheet's way, as a yardstick: an exponential trend in age for the narrowest group that has enough listings.
/// </summary>
internal static class PlainTrend
{
    private const int FewestListings = 4;
    private const int FewestAges = 3;
    private static readonly Role[] Levels = [Role.Class, Role.Make, Role.Model];

    /// <summary>A value for each of <paramref name="assets"/>; NaN where its age is unknown.</summary>
    public static double[] Value(Listings listings, Listings assets)
    {
        int[] aged = [.. Enumerable.Range(0, listings.Count).Where(row => double.IsFinite(listings.Ages[row]))];
        var values = new double[assets.Count];
        Array.Fill(values, double.NaN);
        Role[] levels = [.. Levels.Where(role => listings.Table[role] is not null && assets.Table[role] is not null)];

        // A narrower group's line replaces the wider one's.
        for (var depth = 0; depth <= levels.Length; depth++)
        {
            var known = Prints(listings.Table);
            var asked = Prints(assets.Table);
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
                if (lines.GetValueOrDefault(asked[row]) is { } line)
                    values[row] = Math.Exp(line.Level + line.Slope * assets.Ages[row]);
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
        var x = all.Average(point => point.X);
        var y = all.Average(point => point.Y);
        var slope = all.Sum(point => (point.X - x) * (point.Y - y)) / all.Sum(point => (point.X - x) * (point.X - x));
        return (y - slope * x, slope);
    }
}
