using Otsenka.Reports.Layout;

namespace Otsenka.Reports.Word;

/// <summary>
/// A table in the font and on the page that a template gives it. Its rows and columns never depend on the template,
/// since a report is verified without it.
/// </summary>
/// <param name="Widths">Those of its columns, in twentieths of a point.</param>
/// <param name="Size">The smaller print, in halves of a point, where that of its style would break a word.</param>
/// <param name="StaysWhole">Whether it is kept on one page.</param>
internal sealed record TableFit(int[] Widths, int? Size, bool StaysWhole)
{
    private const int SmallestPrint = 12,
        RowPadding = 70;

    // The rest of the page is for the caption, and for the error of the estimate.
    private const double MostOfPage = 0.8;

    public static TableFit Of(Tabulation table, Typeface face, int width, int height)
    {
        if (table.Header.Count == 0)
            return new([.. table.Columns.Select(column => (int)(column.Share * width))], null, false);
        ColumnSize[] sizes = [.. table.Header.Select((header, column) => ColumnSize.Of(header, table.Rows, column))];
        var fitting = (int)(face.Size * width / (sizes.Sum(size => size.Unbroken) * face.Digit));
        var print = face with { Size = Math.Min(face.Size, Math.Max(SmallestPrint, fitting)) };
        int[] widths = [.. ColumnSize.Shares(sizes, width / print.Digit).Select(share => (int)(share * width))];
        var tall = table
            .Rows.Select(row => row.Cells.Select(cell => cell.Text))
            .Prepend(table.Header)
            .Select(row => row.Zip(widths, (text, room) => ColumnSize.LinesOf(text, room / print.Digit)).Max())
            .Sum(lines => lines * print.Line + RowPadding);
        return new(widths, print == face ? null : print.Size, tall <= MostOfPage * height);
    }
}
