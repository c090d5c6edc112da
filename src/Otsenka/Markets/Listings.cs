using System.Collections.Concurrent;
using System.Globalization;
using Otsenka.Markets.Reposts;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Markets;

/// <summary>The rows of a table that are market evidence: each has a positive price, all in one currency.</summary>
public sealed class Listings
{
    private readonly double[] prices;
    private readonly double[] ages;
    private readonly bool[] duplicates;

    // A template asks once for each row of its register.
    private readonly ConcurrentDictionary<DateOnly, int> countsAfter = [];
    private Adverts? adverts;

    internal Listings(Table table, double[] prices, DateOnly asOf, string? currency, List<Notice> warnings)
    {
        Table = table;
        this.prices = prices;
        AsOf = asOf;
        Currency = currency;
        Warnings = warnings;
        ages = Age.OfRows(table, asOf);
        duplicates = new bool[table.Count];
        var repeated = Tables.Duplicates.In(table);
        repeated.ForEach(row => duplicates[row] = true);

        // The files of a joined table have each told of their own rows.
        if (table.IsJoined)
            return;
        Report(table, repeated, "duplicate-rows", warnings);
        Report(table, MadeAfterListing(table, asOf), "made-after-listing", warnings);
    }

    /// <summary>The usable rows; <see cref="Table.Line"/> gives each one's number in the file.</summary>
    public Table Table { get; }

    /// <summary>The date of the listings that have none of their own.</summary>
    public DateOnly AsOf { get; }

    public string? Currency { get; }

    /// <summary>What was left out or doubted, with counts. The table's own problems are among them.</summary>
    public IReadOnlyList<Notice> Warnings { get; private init; }

    public int Count => Table.Count;

    /// <summary>In <see cref="Currency"/>, whereas the table's column holds them as typed.</summary>
    public ReadOnlySpan<double> Prices => prices;

    /// <summary>Each asset's age in years on the date of its listing, or NaN where it is unknown.</summary>
    public ReadOnlySpan<double> Ages => ages;

    /// <summary>
    /// For each listing, whether it repeats an earlier one in everything but identifiers, links and free text.
    /// </summary>
    public ReadOnlySpan<bool> Duplicates => duplicates;

    internal Adverts Adverts => adverts ??= Adverts.Find(this);

    /// <summary>
    /// Takes the priced rows of <paramref name="table"/> that are not excluded, converted by the rates of its options.
    /// Refuses when there are none, or when it is unclear what the prices are.
    /// </summary>
    public static Listings From(Table table, DateOnly asOf, string? currency = null)
    {
        if (table.Doubts is [var doubt, ..])
            throw new RefusalException(doubt.Notice);
        var price = table[Role.Price]
            ?? throw new RefusalException(TextBook.Common, "no-price-column", new(table.Name));
        List<Notice> warnings = [.. table.Problems];
        if (table.Columns.FirstOrDefault(column => column.Key == "exclude") is { } exclude)
            table = Keep(
                table,
                row => exclude.State(row) == CellState.Missing || IsNo(exclude.Text(row)),
                "rows-excluded",
                warnings
            );

        var list = PriceList.Of(table, table[price.Role]!, currency);
        warnings.AddRange(list.Notices);
        var priced = Keep(table, row => list.Amounts[row] > 0, "rows-without-price", warnings);
        return priced.Count > 0
            ? new(
                priced,
                Array.FindAll(list.Amounts, amount => amount > 0),
                table.Options.AsOf ?? asOf,
                list.Currency,
                warnings
            )
            : throw new RefusalException(TextBook.Common, "no-priced-rows", new(table.Name, null, price.Title));
    }

    /// <summary>The warning that some listings were not yet known on the date of valuation, or none.</summary>
    /// <param name="date">The date of valuation.</param>
    /// <param name="excluded">The rows that do not serve.</param>
    internal Notice[] After(DateOnly date, params IReadOnlyCollection<int> excluded)
    {
        var dates = Table[Role.Date];
        var count = countsAfter.GetOrAdd(date, _ => Table.RowsWhere(IsLater).Count) - excluded.Count(IsLater);
        if (count == 0)
            return [];
        var typed = date.ToString("O", CultureInfo.InvariantCulture);
        var message = TextBook.Common["listings-after-date", count, Count - excluded.Count, date, typed];
        return [new("listings-after-date", message, new(Table.Name))];

        bool IsLater(int row) => (dates?.Date(row) ?? Table.Options.AsOf) > date;
    }

    /// <summary>Each advert in its latest state.</summary>
    internal Listings EachOnce() => Adverts.Latest.Length == Count ? this : Select(Adverts.Latest);

    /// <summary>The same listings, with another date for those that have none.</summary>
    internal Listings On(DateOnly date) => new(Table, prices, date, Currency, []) { Warnings = Warnings };

    internal Listings Select(int[] rows) =>
        new(Table.Select(rows), Array.ConvertAll(rows, row => prices[row]), AsOf, Currency, []);

    // Next year's models are on sale this year.
    private static List<int> MadeAfterListing(Table table, DateOnly asOf)
    {
        if (table[Role.Year] is not { } year)
            return [];
        var dates = table[Role.Date];
        return table.RowsWhere(row => year.Number(row) > (dates?.Date(row) ?? asOf).Year + 1);
    }

    private static bool IsNo(string cell) => cell.Trim().ToLowerInvariant() is "no" or "нет" or "false" or "0";

    private static Table Keep(Table table, Predicate<int> keeps, string code, List<Notice> warnings)
    {
        var others = table.RowsWhere(row => !keeps(row));
        Report(table, others, code, warnings);
        return others.Count == 0 ? table : table.Select([.. table.RowsWhere(keeps)]);
    }

    private static void Report(Table table, List<int> rows, string code, List<Notice> warnings)
    {
        if (rows.Count > 0)
            warnings.Add(Audit.About(table, rows, code));
    }
}
