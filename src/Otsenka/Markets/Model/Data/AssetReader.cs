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
        Columns = Array.ConvertAll(features, feature => feature.Kind switch
            {
                FeatureKind.Age => table[Role.Age] ?? table[Role.Year],
                _ when feature.IsName => null,
                _ when feature.Role != Role.Feature => table[feature.Role],
                _ => ColumnMatch.Find(table, feature.Header, feature.Key, feature.Measure),
            });
        factors =
        [
            .. features.Zip(Columns, (feature, column) =>
                feature.Role == Role.Feature ? PhysicalUnits.Factor(column?.Measure, feature.Measure) ?? 1 : 1
            ),
        ];
        RefuseDoubts([table[Role.Date], .. Columns.Where((_, f) => features[f].Kind != FeatureKind.Category)]);
        ranks =
        [
            .. features.Zip(Columns, (feature, column) =>
                feature.Kind == FeatureKind.Category
                    ? column
                        ?.Groups.Select(name =>
                            feature.Categories.TryGetValue(Spelling.Fold(name), out var rank) ? rank : Feature.Typical
                        )
                        .ToArray()
                    : null
            ),
        ];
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

    public static double AgeOf(Listings listings, int row) =>
        listings.Ages[row] == 0
        && IsFromTheFuture(listings.Table[Role.Year], row, listings.Table[Role.Date]?.Date(row) ?? listings.AsOf)
            ? double.NaN
            : listings.Ages[row];

    public static double NumberOf(Column column, int row, double age) =>
        column.Number(row) is var number
        && column.Role is Role.Mileage or Role.Hours
        && (number < 0 || (number == 0 && age > OldestUnused))
            ? double.NaN
            : number;

    /// <summary>Fills <paramref name="values"/> from a row whose age and date are known already.</summary>
    public void Read(int row, double age, DateOnly date, Span<double> values)
    {
        for (var f = 0; f < features.Length; f++)
        {
            var (feature, column) = (features[f], Columns[f]);
            if (feature.Kind == FeatureKind.Date)
                values[f] = feature.Scale.Score(date.DayNumber);
            else if (feature.Kind == FeatureKind.Age && double.IsFinite(age))
                values[f] = feature.Scale.Score(age);
            else if (column is null)
                values[f] = Feature.Typical;
            else if (ranks[f] is { } rankOf)
                values[f] = column.Group(row) is >= 0 and var group ? rankOf[group] : feature.Blank;
            else
                values[f] =
                    f > 0 && NumberOf(column, row, age) is var x && double.IsFinite(x)
                        ? feature.Scale.Score(x * factors[f])
                        : feature.Blank;
        }
    }
}
