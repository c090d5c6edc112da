using Otsenka.Markets.Model.Columns;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Data;

/// <summary>
/// Reads the features of a table's rows as the model holds them. The table may be the listings or a register.
/// </summary>
internal sealed class AssetReader
{
    // Years. A meter that shows nothing on an older asset was not read.
    private const double OldestUnused = 2;

    private readonly Feature[] features;
    private readonly double[]?[] ranks;

    // What turns each column's numbers into the unit of the listings.
    private readonly double[] factors;

    public AssetReader(Feature[] features, Table table)
    {
        this.features = features;
        Columns = Array.ConvertAll(features, feature => ColumnOf(feature, table));
        RefuseDoubts([table[Role.Date], .. Columns.Where((_, f) => features[f].Kind != FeatureKind.Category)]);
        factors = [.. features.Zip(Columns, UnitFactor)];
        ranks = [.. features.Zip(Columns, RanksOfGroups)];
    }

    /// <summary>The column of each feature, where the table has it.</summary>
    public Column?[] Columns { get; }

    /// <summary>
    /// Refuses a column whose numbers have two readings now, rather than on some row in the middle of parallel work.
    /// </summary>
    public static void RefuseDoubts(IEnumerable<Column?> columns)
    {
        if (columns.Select(column => column?.Doubt).FirstOrDefault(doubt => doubt is not null) is { } doubt)
            throw new RefusalException(doubt);
    }

    /// <summary>Next year's models are on sale this year; a later year of make is a mistake.</summary>
    public static bool IsFromTheFuture(Column? year, int row, DateOnly date) => year?.Number(row) > date.Year + 1;

    /// <summary>NaN where it is unknown, or the year of make is a mistake.</summary>
    public static double AgeOf(Listings listings, int row)
    {
        var age = listings.Ages[row];
        if (age != 0)
            return age;
        var date = listings.Table[Role.Date]?.Date(row) ?? listings.AsOf;
        return IsFromTheFuture(listings.Table[Role.Year], row, date) ? double.NaN : age;
    }

    /// <summary>NaN for a blank, and for a meter that cannot have been read.</summary>
    public static double NumberOf(Column column, int row, double age)
    {
        var number = column.Number(row);
        var isMeter = column.Role is Role.Mileage or Role.Hours;
        var isUnread = number < 0 || (number == 0 && age > OldestUnused);
        return isMeter && isUnread ? double.NaN : number;
    }

    /// <summary>Fills <paramref name="values"/> from a row whose age and date are known already.</summary>
    public void Read(int row, double age, DateOnly date, Span<double> values)
    {
        for (var f = 0; f < features.Length; f++)
        {
            var feature = features[f];
            var column = Columns[f];
            if (feature.Kind == FeatureKind.Date)
                values[f] = feature.Scale.Score(date.DayNumber);
            else if (feature.Kind == FeatureKind.Age && double.IsFinite(age))
                values[f] = feature.Scale.Score(age);
            else if (column is null)
                values[f] = Feature.Typical;
            else if (feature.Kind == FeatureKind.Age)
                values[f] = feature.Blank;
            else if (ranks[f] is { } rankOf)
            {
                var group = column.Group(row);
                values[f] = group >= 0 ? rankOf[group] : feature.Blank;
            }
            else
            {
                var number = NumberOf(column, row, age);
                values[f] = double.IsFinite(number) ? feature.Scale.Score(number * factors[f]) : feature.Blank;
            }
        }
    }

    private static Column? ColumnOf(Feature feature, Table table)
    {
        if (feature.Kind == FeatureKind.Age)
            return table[Role.Age] ?? table[Role.Year];
        if (feature.IsName)
            return null;
        return feature.Role == Role.Feature
            ? ColumnMatch.Find(table, feature.Header, feature.Key, feature.Measure)
            : table[feature.Role];
    }

    private static double UnitFactor(Feature feature, Column? column) =>
        feature.Role == Role.Feature ? PhysicalUnits.Factor(column?.Measure, feature.Measure) ?? 1 : 1;

    // A category that the listings lack counts as typical.
    private static double[]? RanksOfGroups(Feature feature, Column? column)
    {
        if (feature.Kind != FeatureKind.Category || column is null)
            return null;
        return [.. column.Groups.Select(RankOf)];

        double RankOf(string name) =>
            feature.Categories.TryGetValue(Spelling.Fold(name), out var rank) ? rank : Feature.Typical;
    }
}
