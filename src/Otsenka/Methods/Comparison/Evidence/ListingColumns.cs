using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Methods.Comparison;

/// <summary>The columns of a table of listings that say where and when each was offered.</summary>
internal sealed class ListingColumns
{
    private const int Sampled = 50;

    // A template asks once for each row of its register.
    private static readonly ConditionalWeakTable<Table, ListingColumns> Known = [];

    private readonly Table table;

    private ListingColumns(Table table)
    {
        this.table = table;
        Source = Meaning("source").FirstOrDefault();
        Screenshot = Meaning("screenshot").FirstOrDefault();
        Location = Meaning("region").Concat(Meaning("location")).FirstOrDefault();

        // The address of a photograph is not that of the advert.
        Link = Meaning("link")
            .Concat(table.Columns.Where(HoldsAddresses))
            .FirstOrDefault(column => column.IsChosen || !Mostly(column, IsOfPicture));
    }

    public Column? Link { get; }

    public Column? Source { get; }

    public Column? Screenshot { get; }

    public Column? Location { get; }

    public static ListingColumns Of(Table table) => Known.GetValue(table, _ => new(table));

    public DateOnly? DateOf(int row) => table[Role.Date]?.Date(row) ?? table.Options.AsOf;

    public string? LinkOf(int row) => TextOf(Link, row);

    /// <summary>The source that a row names, or else the site of its link.</summary>
    public string? SourceOf(int row) => TextOf(Source, row) ?? EvidenceTable.SiteOf(LinkOf(row));

    /// <summary>A row as a comparable at this price, with its evidence.</summary>
    public Comparable Comparable(int row, int number, Figure price) =>
        new()
        {
            Price = price,
            Number = number,
            Place = table.PlaceOf(row),
            Date = DateOf(row),
            Link = TextOf(Link, row),
            Source = TextOf(Source, row),
            Screenshot = TextOf(Screenshot, row),
        };

    public static string? TextOf(Column? column, int row) =>
        column is null || column.State(row) == CellState.Missing ? null : EvidenceTable.Filled(column.Text(row));

    private IEnumerable<Column> Meaning(string key) =>
        table
            .Columns.Where(column => column.Key == key || (!column.IsChosen && column.Heading.Key == key))
            .OrderByDescending(column => column.IsChosen);

    private bool HoldsAddresses(Column column) =>
        column is { Role: Role.Ignored, IsChosen: false, Heading.Key: null }
        && Mostly(column, text => text.StartsWith("http", StringComparison.OrdinalIgnoreCase) && text.Contains("://"));

    private static bool IsOfPicture(string text) =>
        Path.GetExtension(text.Split('?')[0]).ToLowerInvariant() is ".png" or ".jpg" or ".jpeg" or ".webp" or ".gif";

    private bool Mostly(Column column, Func<string, bool> holds)
    {
        var texts = Enumerable.Range(0, table.Count).Select(row => TextOf(column, row)).OfType<string>();
        string[] sample = [.. texts.Take(Sampled)];
        return sample.Count(holds) * 2 > sample.Length;
    }
}
