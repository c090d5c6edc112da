using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>Which series of indices this is. What a file does not say is empty.</summary>
/// <param name="Publication">The title of the table, without its years.</param>
/// <param name="Code">The code of the activity or product.</param>
/// <param name="Name">Its name.</param>
/// <param name="Region">The country or a part of it.</param>
/// <param name="Basis">What the indices are measured against.</param>
internal sealed record IndexHeading(string Publication, string Code, string Name, string Region, IndexBasis Basis)
{
    public const string Russia = "Российская Федерация";

    public bool IsNational => Region is "" or Russia;
}

/// <summary>
/// Published indices with one value to a row. Every layout of a statistical office is read into this form, and the
/// archive writes it.
/// </summary>
internal static class IndexList
{
    public static IReadOnlyList<string> Headers { get; } =
    ["publication", "code", "name", "region", "index-basis", "period", "index", "sheet"];

    public static bool Is(Table table) => Headers.All(header => table.Columns.Any(column => column.Header == header));

    /// <summary>The rows of each series, in the order of the file.</summary>
    public static IEnumerable<(IndexHeading Heading, List<int> Rows)> Groups(Table table)
    {
        var publication = Column(table, "publication");
        var code = Column(table, "code");
        var name = Column(table, "name");
        var region = Column(table, "region");
        var basis = Column(table, "index-basis");
        var groups = Enumerable
            .Range(0, table.Count)
            .GroupBy(row => (publication.Code(row), code.Code(row), name.Code(row), region.Code(row), basis.Code(row)));
        foreach (var rows in groups)
        {
            var first = rows.First();
            var heading = new IndexHeading(
                publication.Text(first),
                code.Text(first),
                name.Text(first),
                region.Text(first),
                BasisIn(first)
            );
            yield return (heading, [.. rows]);
        }

        IndexBasis BasisIn(int row)
        {
            var known = Enum.GetValues<IndexBasis>().ToDictionary(each => Names.Kebab($"{each}"));
            return known.TryGetValue(basis.Text(row).Trim(), out var found)
                ? found
                : throw new RefusalException(
                    TextBook.Common,
                    "index-basis-unknown",
                    table.PlaceOf(row, basis),
                    basis.Text(row),
                    known.Keys
                );
        }
    }

    public static IEnumerable<CodeEntry> Entries(Table table, IEnumerable<int> rows)
    {
        var periods = Column(table, "period");
        var values = Column(table, "index");
        var sheets = Column(table, "sheet");
        var sources = table.Columns.FirstOrDefault(column => column.Header == "source");
        foreach (var row in rows.Where(row => !IndexCell.IsMissing(values.Text(row))))
        {
            var text = values.Text(row).Trim();
            var period = Period.Read(periods.Text(row));
            var value = IndexCell.Number(text);
            var sheet = sheets.Text(row);
            var place = new Place(table.Name, table.Line(row), $"{sheet} {periods.Text(row)}".Trim());
            var fault =
                period is null ? new Notice("expected-date", TextBook.Common["expected-date", periods.Text(row)], place)
                : value is null ? new Notice("expected-number", TextBook.Common["expected-number", text], place)
                : null;
            yield return new(period?.Start ?? default, value ?? 0, place, fault)
            {
                Months = period?.Months,
                Percentage = text.EndsWith('%') ? text : null,
                Sheet = sheet,
                Source = sources?.Text(row) ?? "",
            };
        }
    }

    private static Column Column(Table table, string header) => table.Columns.First(column => column.Header == header);
}
