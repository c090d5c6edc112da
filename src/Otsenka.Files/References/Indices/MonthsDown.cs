using Otsenka.Methods.Cost;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.References.Indices;

/// <summary>Years across and months down, in blocks under headings, as in Rosstat's consumer prices.</summary>
internal static class MonthsDown
{
    private const int FewestMonths = 3;

    /// <summary>No rows where the sheet has another layout.</summary>
    public static List<IndexRow> Read(RawSheet sheet)
    {
        var header = Enumerable.Range(0, Math.Min(sheet.Count, Caption.MostRows)).FirstOrDefault(IsHeader, -1);
        var below = Enumerable.Range(header + 1, Math.Min(sheet.Count - header - 1, Caption.MostRows));
        if (header < 0 || below.Select(MonthOf).OfType<int>().Distinct().Count() < FewestMonths)
            return [];

        var caption = new Caption(sheet, header);
        var heading = new IndexHeading(caption.Publication, "", "", "", caption.Basis);
        List<(int Position, int Year)> years = [];
        List<IndexRow> rows = [];
        for (var row = header; row < sheet.Count; row++)
        {
            var cells = sheet.Row(row);
            if (MonthOf(row) is { } month)
            {
                // With a code or a name beside the month, it is an ordinary table.
                if (cells.Take(years[0].Position).Count(cell => cell != "") != 1)
                    return [];
                var columns = years.ConvertAll(each => new IndexColumn(
                    each.Position,
                    Period.OfMonth(each.Year, month)
                ));
                rows.Add(new(sheet, row, heading, columns));
            }
            else if (IsHeader(row))
            {
                years = YearsIn(cells);
                var corner = Caption.Line(cells.Take(years[0].Position));
                heading = Caption.NamesBasis(corner) ? Under(heading, corner) : heading;
            }
            else if (cells.Count(cell => cell != "") == 1)
            {
                heading = Under(heading, Caption.Line(cells));
            }
        }

        // The block «к декабрю предыдущего года» repeats the links, and its last December may be an earlier month.
        var linked = rows.Where(row => row.Heading.Basis == IndexBasis.MonthBefore)
            .Select(row => row.Heading.Name)
            .ToHashSet();
        rows.RemoveAll(row => row.Heading.Basis == IndexBasis.LastDecember && linked.Contains(row.Heading.Name));
        return rows;

        int? MonthOf(int row) => Period.MonthIn(sheet.Columns[sheet.Lead(row)][row]);

        bool IsHeader(int row)
        {
            var cells = sheet.Row(row);
            if (MonthOf(row) is not null)
                return false;
            var count = YearsIn(cells).Count;
            return count > 0 && count * 2 >= cells.Count(cell => cell != "");
        }
    }

    private static List<(int Position, int Year)> YearsIn(string[] cells) =>
        [
            .. from cell in cells.Index().Skip(1)
            let year = Period.YearIn(cell.Item)
            where year is not null
            select (cell.Index, year.Value),
        ];

    private static IndexHeading Under(IndexHeading heading, string line)
    {
        if (Caption.IsAside(line))
            return heading;
        if (Caption.NamesBasis(line))
            return heading with { Basis = IndexBases.NamedIn(line) };
        var isName = !Caption.IsUnit(line) && Period.YearIn(line) is null;
        return isName ? heading with { Name = line } : heading;
    }
}
