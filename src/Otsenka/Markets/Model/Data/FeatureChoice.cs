using Otsenka.Markets.Model.Columns;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Data;

/// <summary>Decides which columns of the listings are features, and of what kind.</summary>
internal static class FeatureChoice
{
    /// <summary>The most columns priced besides age, the meters, the date and the names.</summary>
    public const int MostFeatures = 40;

    private const int FewestBlanks = 5;

    /// <summary>
    /// Age first, then the meters and the date, then the other columns that vary, the best filled first.
    /// </summary>
    /// <remarks>
    /// <paramref name="told"/> holds the keys of the columns that the register fills, and is null without a register.
    /// </remarks>
    public static ChosenFeatures Of(Listings listings, int[] rows, IReadOnlySet<string>? told)
    {
        var table = listings.Table;
        var searching = Task.Run(() => PriceLeaks.In(listings, rows));
        var age = AgeFeature(listings, rows);
        var found = VaryingColumns(listings, rows);
        var place = new Place(table.Name);
        var leaks = searching.GetAwaiter().GetResult();
        var leaking = found.FindAll(feature => leaks.Exists(column => column.Key == feature.Key));
        Feature[] untold = [.. found.Except(leaking).Where(feature => FeatureColumns.IsUntold(feature, told))];
        List<Feature> admitted = [.. found.Except(leaking).Except(untold)];
        List<Notice> notices = [.. FeatureColumns.Leaking(leaking, place)];
        var others = admitted.FindAll(feature => feature.Role == Role.Feature);
        if (others.Count > MostFeatures)
        {
            var headers = others.Skip(MostFeatures).Select(feature => feature.Header);
            notices.Add(
                new("too-many-columns", TextBook.Common["model-too-many-columns", MostFeatures, headers], place)
            );
        }
        return new(
            [age, .. admitted.Except(others).OrderBy(feature => feature.Kind), .. others.Take(MostFeatures)],
            untold,
            [.. notices]
        );
    }

    private static Feature AgeFeature(Listings listings, int[] rows)
    {
        var ages = Known(rows, row => AssetReader.AgeOf(listings, row));
        var column = listings.Table[Role.Age] ?? listings.Table[Role.Year];
        return new("age", column?.Header ?? "age", Role.Age, FeatureKind.Age)
        {
            Scale = Scale.OfAges(ages.Length > 0 ? ages : [0]),
            Blank = BlankOf(ages.Length, rows.Length),
        };
    }

    // The best filled first.
    private static List<Feature> VaryingColumns(Listings listings, int[] rows)
    {
        var columns = listings
            .Table.Columns.Where(column => column.Role is Role.Mileage or Role.Hours or Role.Date or Role.Feature)
            .ToList();
        var candidates = new (Feature? Feature, int Filled)[columns.Count];
        Parallel.For(0, columns.Count, c =>
        {
            var isCategory = columns[c] is { Role: Role.Feature, Kind: CellKind.Text };
            candidates[c] = isCategory ? Category(columns[c], rows) : Numeric(columns[c], listings, rows);
        });
        return candidates
            .Where(each => each.Feature is not null)
            .OrderByDescending(each => each.Feature!.Role == Role.Feature ? each.Filled : 0)
            .Select(each => each.Feature!)
            .ToList();
    }

    private static double BlankOf(int filled, int count) =>
        filled > 0 && count - filled >= FewestBlanks ? double.NaN : Feature.Typical;

    private static double[] Known(int[] rows, Func<int, double> number)
    {
        double[] known = [.. rows.Select(number).Where(double.IsFinite)];
        Array.Sort(known);
        return known;
    }

    private static (Feature? Feature, int Filled) Category(Column column, int[] rows)
    {
        var counts = new int[column.Groups.Count];
        List<int> met = [];
        foreach (var row in rows)
        {
            var group = column.Group(row);
            if (group < 0)
                continue;
            if (counts[group] == 0)
                met.Add(group);
            counts[group]++;
        }
        Dictionary<string, int> ranks = [];
        foreach (var group in met.OrderByDescending(group => counts[group]))
            ranks.TryAdd(Spelling.Fold(column.Groups[group]), ranks.Count);
        var filled = counts.Sum();
        var blank = BlankOf(filled, rows.Length);
        var varies = ranks.Count + (double.IsNaN(blank) ? 1 : 0) > 1 && counts.Max() > 1;
        var feature = new Feature(column.Key, column.Header, column.Role, FeatureKind.Category)
        {
            Categories = ranks,
            Blank = blank,
        };
        return (varies ? feature : null, filled);
    }

    private static (Feature? Feature, int Filled) Numeric(Column column, Listings listings, int[] rows)
    {
        var sorted = Known(rows, row => AssetReader.NumberOf(column, row, listings.Ages[row]));
        if (sorted.Length < 3 || sorted[0] == sorted[^1])
            return (null, 0);
        var (kind, scale) = KindAndScale(column.Role, sorted);
        var feature = new Feature(column.Key, column.Header, column.Role, kind)
        {
            Scale = scale,
            Blank = BlankOf(sorted.Length, rows.Length),
            Measure = column.Measure,
        };
        return (feature, sorted.Length);
    }

    private static (FeatureKind Kind, Scale Scale) KindAndScale(Role role, double[] sorted)
    {
        if (role is Role.Mileage or Role.Hours)
            return (FeatureKind.Meter, Scale.OfMeter(sorted));
        if (role == Role.Date)
            return (FeatureKind.Date, Scale.OfDates(sorted));
        var least = sorted[0];
        var most = sorted[^1];
        if (Array.Exists(sorted, number => number > least && number < most))
            return (FeatureKind.Number, Scale.OfNumbers(sorted));
        var isLeastCommoner = sorted[sorted.Length / 2] == least;
        return (FeatureKind.Flag, isLeastCommoner ? Scale.OfFlag(least, most) : Scale.OfFlag(most, least));
    }
}

/// <summary>What became of the listings' columns.</summary>
/// <param name="Fitted">The features of the model.</param>
/// <param name="Untold">Those left out because the register lacks them.</param>
/// <param name="Notices">Why any others are left out.</param>
internal sealed record ChosenFeatures(Feature[] Fitted, Feature[] Untold, Notice[] Notices);
