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
        if (sheets is [{ Count: > 1 } only] && only.Row(0) is var headers && IndexList.Headers.All(headers.Contains))
            return new(only, Array.ConvertAll(headers, Header.Read), [.. Enumerable.Range(1, only.Count - 1)])
            {
                HeaderLines = [only.Lines[0]],
            };

        List<IndexRow> rows = [];
        List<string?> ofLevels = [];
        foreach (var sheet in sheets)
        {
            var across = MonthsAcross.Read(sheet);
            if (across.Exists(row => row.Heading.Basis == IndexBasis.Base))
                ofLevels.Add(sheet.Origin.Sheet);
            rows.AddRange(across.Count > 0 ? across : MonthsDown.Read(sheet));
        }
        if (rows.Count == 0 || !(holdsIndices ?? rows.Exists(row => IsTitled(row.Heading))))
            return null;
        if (ofLevels.Count > 1)
            throw new RefusalException(TextBook.Common, "index-bases-differ", new(sheets[0].Name), ofLevels);
        var origin = rows[0].Sheet.Origin;
        var read = rows.Select(row => row.Sheet.Origin.Sheet).OfType<string>().Distinct().ToList();
        return IndexRows.List(rows, read.Count > 1 ? origin with { Sheet = null, JoinedSheets = read } : origin);
    }

    /// <summary>
    /// Whether a sheet only restates one that has been read, as Rosstat's 7.2 to 7.4 restate the links of 7.1. They
    /// are three quarters of a large workbook.
    /// </summary>
    public static bool Restates(string name, IEnumerable<RawSheet> read) =>
        name.Trim().Split('.') is [var year, "2" or "3" or "4"]
        && read.FirstOrDefault(sheet => sheet.Origin.Sheet?.Trim() == $"{year}.1") is { } links
        && MonthHeader.Find(links) is { Code: not null, Caption: { Year: not null } caption } header
        && (caption.Basis == IndexBasis.MonthBefore || header.Columns[0].Basis == IndexBasis.MonthBefore);

    private static bool IsTitled(IndexHeading heading) =>
        heading.Publication.Contains("индекс", StringComparison.OrdinalIgnoreCase)
        || heading.Publication.Contains("index", StringComparison.OrdinalIgnoreCase);
}
