using Otsenka.Methods.Cost;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.References.Indices;

/// <summary>Reads the price indices of a statistical office, from as many sheets as they take, into one list.</summary>
internal static class IndexSheets
{
    /// <summary>Null where the sheets have none of the published layouts, or are not known to hold indices and have no such title.</summary>
    public static Layout? Read(IReadOnlyList<RawSheet> sheets, bool? holdsIndices)
    {
        if (holdsIndices == false)
            return null;
        if (sheets is [{ Count: > 1 } only] && IndexList.Headers.All(only.Row(0).Contains))
            return new(only, Array.ConvertAll(only.Row(0), Header.Read), [.. Enumerable.Range(1, only.Count - 1)])
            {
                HeaderLines = [only.Lines[0]],
            };

        var restating = sheets.Where((sheet, place) => Restates(sheet, sheets.Take(place))).ToList();
        List<IndexRow> rows = [];
        List<string?> ofLevels = [];
        foreach (var sheet in sheets.Except(restating))
        {
            var across = MonthsAcross.Read(sheet);
            if (across.Exists(row => row.Heading.Basis == IndexBasis.Base))
                ofLevels.Add(sheet.Origin.Sheet);
            rows.AddRange(across.Count > 0 ? across : MonthsDown.Read(sheet));
        }
        if (rows.Count == 0 || !(holdsIndices ?? rows.Exists(row => IsTitled(row.Heading.Publication))))
            return null;
        if (ofLevels.Count > 1)
            throw new RefusalException(TextBook.Common, "index-bases-differ", new(sheets[0].Name), ofLevels);

        var read = rows.Select(row => row.Sheet).Distinct().ToList();
        var origin = read[0].Origin with { RestatingSheets = NamesOf(restating) };
        var list = IndexRows.List(
            rows,
            read.Count > 1 ? origin with { Sheet = null, JoinedSheets = NamesOf(read) } : origin
        );
        var unread = NamesOf(sheets.Except(read).Except(restating).Where(HoldsNumbers));
        if (unread.Count > 0)
            list.Sheet.Problems.Add(
                new("index-sheets-unread", TextBook.Common["index-sheets-unread", unread], new(sheets[0].Name))
            );
        return list;
    }

    /// <summary>
    /// Whether a sheet, by its heading, only restates on another basis the monthly links of an earlier one with the same
    /// title and year. Such sheets are three quarters of Rosstat's large workbook.
    /// </summary>
    public static bool Restates(RawSheet sheet, IEnumerable<RawSheet> earlier)
    {
        if (!earlier.Any() || MonthHeader.Find(sheet) is not { Code: not null, Caption.Year: { } year } header)
            return false;
        var title = header.Caption.Publication;
        return IsTitled(title)
            && BasesOf(header)
                .All(basis => basis is IndexBasis.LastDecember or IndexBasis.YearBefore or IndexBasis.YearToDate)
            && earlier
                .Select(MonthHeader.Find)
                .OfType<MonthHeader>()
                .Where(links => links.Caption.Year == year && links.Caption.Publication == title)
                .Any(links => BasesOf(links).All(basis => basis == IndexBasis.MonthBefore));
    }

    private static IEnumerable<IndexBasis> BasesOf(MonthHeader header)
    {
        var ofTitle = header.Caption.Basis;
        return header.Columns.Select(column => column.Basis == IndexBasis.Unstated ? ofTitle : column.Basis);
    }

    // A list of contents has none, or only the numbers of its items.
    private static bool HoldsNumbers(RawSheet sheet) =>
        sheet.Columns.Skip(1).Any(column => column.Texts.Count(text => IndexCell.Number(text) is not null) > 1);

    private static List<string> NamesOf(IEnumerable<RawSheet> sheets) =>
        [.. sheets.Select(sheet => sheet.Origin.Sheet).OfType<string>()];

    private static bool IsTitled(string publication) =>
        publication.Contains("индекс", StringComparison.OrdinalIgnoreCase)
        || publication.Contains("index", StringComparison.OrdinalIgnoreCase);
}
