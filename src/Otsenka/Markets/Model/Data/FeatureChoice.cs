using Otsenka.Tables;

namespace Otsenka.Markets.Model.Data;

/// <summary>Decides which columns of the listings are features, and of what kind.</summary>
internal static class FeatureChoice
{
    /// <summary>The most columns priced besides age, the meters, the date and the names.</summary>
    public const int MostFeatures = 40;

    private const int FewestBlanks = 5;

    /// <summary>Age first, then the meters and the date, then the other columns that vary, the best filled first.</summary>
    public static (Feature[] Chosen, Feature[] LeftOut) Of(Listings listings)
    {
        var table = listings.Table;
        var ages = Known(table.Count, row => AssetReader.AgeOf(listings, row));
        var age = new Feature("age", (table[Role.Age] ?? table[Role.Year])?.Header ?? "age", Role.Age, FeatureKind.Age)
        {
            Scale = Scale.OfAges(ages.Length > 0 ? ages : [0]),
            Blank = BlankOf(ages.Length, table.Count),
        };
        var found = table.Columns.Where(column => column.Role is Role.Mileage or Role.Hours or Role.Date or Role.Feature)
            .AsParallel().AsOrdered()
            .Select(column => column.Role == Role.Feature && column.Kind == CellKind.Text
                ? Category(column, table.Count)
                : Numeric(column, listings))
            .ToArray().Where(each => each.Feature is not null).ToLookup(each => each.Feature!.Role == Role.Feature);
        Feature[] others = [.. found[true].OrderByDescending(each => each.Filled).Select(each => each.Feature!)];
        return ([age, .. found[false].Select(each => each.Feature!).OrderBy(each => each.Kind), .. others.Take(MostFeatures)],
            [.. others.Skip(MostFeatures)]);
    }

    private static double BlankOf(int filled, int count) => filled > 0 && count - filled >= FewestBlanks ? double.NaN : Feature.Typical;

    private static double[] Known(int count, Func<int, double> number)
    {
        double[] known = [.. Enumerable.Range(0, count).Select(number).Where(double.IsFinite)];
        Array.Sort(known);
        return known;
    }

    private static (Feature? Feature, int Filled) Category(Column column, int count)
    {
        var counts = new int[column.Groups.Count];
        for (var row = 0; row < count; row++)
        {
            if (column.Group(row) is >= 0 and var group)
                counts[group]++;
        }
        Dictionary<string, int> ranks = [];
        foreach (var group in Enumerable.Range(0, counts.Length).Where(group => counts[group] > 0).OrderByDescending(group => counts[group]))
            ranks.TryAdd(Spelling.Fold(column.Groups[group]), ranks.Count);
        var filled = counts.Sum();
        var blank = BlankOf(filled, count);
        var varies = ranks.Count + (double.IsNaN(blank) ? 1 : 0) > 1 && counts.Max() > 1;
        return (varies ? new(column.Key, column.Header, column.Role, FeatureKind.Category) { Categories = ranks, Blank = blank } : null, filled);
    }

    private static (Feature? Feature, int Filled) Numeric(Column column, Listings listings)
    {
        var sorted = Known(listings.Count, row => AssetReader.NumberOf(column, row, listings.Ages[row]));
        if (sorted.Length < 3 || sorted[0] == sorted[^1])
            return (null, 0);
        var runs = Runs(sorted);
        var (kind, scale) = column.Role switch
        {
            Role.Mileage or Role.Hours => (FeatureKind.Meter, Scale.OfMeter(sorted)),
            Role.Date => (FeatureKind.Date, Scale.OfNumbers(sorted)),
            _ when runs.Count == 2 => (FeatureKind.Flag, Scale.OfFlag(runs[0].Number, runs[1].Number)),
            _ => (FeatureKind.Number, Scale.OfNumbers(sorted)),
        };
        var common = runs.Take(Feature.MostCategories).Where(run => run.Count >= 4).ToList();
        Dictionary<double, int> recurring = [];
        if (kind is FeatureKind.Number or FeatureKind.Date && common.Sum(run => run.Count) > sorted.Length / 2)
            common.ForEach(run => recurring.TryAdd(scale.Score(run.Number), recurring.Count));
        var blank = BlankOf(sorted.Length, listings.Count);
        return (new(column.Key, column.Header, column.Role, kind) { Scale = scale, Blank = blank, Recurring = recurring }, sorted.Length);
    }

    // The distinct numbers, the commonest first.
    private static List<Run> Runs(double[] sorted)
    {
        List<Run> runs = [];
        for (int start = 0, end = 1; end <= sorted.Length; end++)
        {
            if (end < sorted.Length && sorted[end] == sorted[start])
                continue;
            runs.Add(new(sorted[start], end - start));
            start = end;
        }
        return [.. runs.OrderByDescending(run => run.Count)];
    }

    private sealed record Run(double Number, int Count);
}
