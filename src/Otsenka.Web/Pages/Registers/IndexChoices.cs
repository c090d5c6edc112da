using Otsenka.Methods.Cost;
using Otsenka.Tables;

namespace Otsenka.Web.Pages.Registers;

/// <summary>What there is to choose in a file of price indices.</summary>
/// <param name="Sheets">The sheets that hold different series.</param>
/// <param name="Series">The series of the chosen sheet, or of all, by their codes.</param>
/// <param name="IsKindStated">Whether the file says what its indices are measured against.</param>
internal sealed record IndexChoices(
    IReadOnlyList<(string Key, string Title)> Sheets,
    IReadOnlyList<(string Key, string Title)> Series,
    bool IsKindStated
)
{
    /// <summary>True where a sheet is a series, as in Rosstat's consumer prices.</summary>
    public bool AreSheetsSeries { get; private init; }

    /// <summary>Reads the file whole, and then its chosen sheet if it has no published layout.</summary>
    public static IndexChoices In(Func<string?, Table> read, string? sheet)
    {
        var whole = read(null);
        return IndexList.Is(whole) ? Published(whole) : Own(sheet is null ? whole : read(sheet));
    }

    private static IndexChoices Published(Table table)
    {
        var all = IndexList.Groups(table).ToList();
        var isKindStated = all.TrueForAll(series => series.Heading.Basis != IndexBasis.Unstated);
        var headings = all.ConvertAll(series => series.Heading);
        if (headings.Exists(heading => heading.IsNational))
            headings.RemoveAll(heading => !heading.IsNational);
        var classes = headings
            .Select(heading =>
                (Key: heading.Code != "" ? heading.Code : heading.Name, Title: $"{heading.Code} {heading.Name}".Trim())
            )
            .Where(each => each.Key != "")
            .DistinctBy(each => each.Key)
            .ToList();
        if (classes.Count > 0)
            return new([], classes, isKindStated);
        var sheets = all.Select(series =>
                (
                    Key: IndexList.Entries(table, series.Rows).FirstOrDefault()?.Sheet ?? "",
                    Title: series.Heading.Publication
                )
            )
            .Where(each => each.Key != "")
            .DistinctBy(each => each.Key);
        return new([.. sheets], [], isKindStated) { AreSheetsSeries = true };
    }

    private static IndexChoices Own(Table table)
    {
        var layout = CodeLayout.OfIndices(table, null, byCode: false);
        if (layout is { Code: null, Date: null, Month: null } && table.Count > 1)
            layout = CodeLayout.OfIndices(table, null, byCode: true);
        var names = table.Columns.FirstOrDefault(column => column != layout.Code && column.Kind == CellKind.Text);
        var series = layout.Code is not { } codes
            ? []
            : Enumerable
                .Range(0, table.Count)
                .Select(row => (Key: codes.Text(row).Trim(), Title: $"{codes.Text(row)} {names?.Text(row)}".Trim()))
                .Where(each => each.Key != "")
                .DistinctBy(each => each.Key);
        return new([.. table.Origin.Sheets.Select(name => (name, name))], [.. series], IndexTable.Stated(table).Any());
    }
}
