using Otsenka.Figures;

namespace Otsenka.Reports.Layout;

/// <summary>
/// Fits a table to an upright A4 page: drops empty columns, shares out the width, shrinks the print, then continues it
/// below.
/// </summary>
internal static class TableLayout
{
    // Widths are in digits of Times New Roman, which also suit the fonts that stand in for it.
    private const double Page = 95,
        DensePage = 112;

    public static IEnumerable<Block> Fit(Tabulation table, bool[] numeric, string continued)
    {
        int[] filled =
        [
            .. Enumerable
                .Range(0, table.Header.Count)
                .Where(column => table.Rows.Any(row => row.Cells[column].Text != "")),
        ];
        if (filled.Length == 0)
            return [];
        var sizes = table.Header.Select((header, column) => ColumnSize.Of(header, table.Rows, column)).ToArray();
        double[] widths = [.. filled.Select(column => sizes[column].Least)];
        var dense = widths.Sum() > Page;
        List<Block> parts = [];
        foreach (var band in Bands(widths))
        {
            var columns = band.ConvertAll(index => filled[index]);
            var shares = ColumnSize.Shares([.. columns.Select(column => sizes[column])], dense ? DensePage : Page);
            var part = WithColumns(table, columns) with
            {
                IsDense = dense,
                Columns = [.. shares.Zip(columns, (share, column) => new TableColumn(share, numeric[column]))],
            };
            parts.Add(parts.Count == 0 ? part : AsContinuation(part, continued));
        }
        return parts;
    }

    private static Tabulation WithColumns(Tabulation table, List<int> columns)
    {
        var rows = table.Rows.Select(row => row with { Cells = [.. columns.Select(column => row.Cells[column])] });
        return new(table.Caption, [.. columns.Select(column => table.Header[column])], [.. rows]);
    }

    // A row that has nothing here but its name is left out.
    private static Tabulation AsContinuation(Tabulation part, string continued) =>
        part with
        {
            Caption = $"{part.Caption} {continued}",
            Rows = [.. part.Rows.Where(row => row.Cells.Skip(1).Any(cell => cell.Text != ""))],
        };

    // Each band repeats the first column, which names the row. The bands are made about equally wide.
    private static List<List<int>> Bands(double[] widths)
    {
        var room = DensePage - widths[0];
        var rest = widths.Skip(1).Sum();
        var aim = rest / Math.Max(1, Math.Ceiling(rest / room));
        List<List<int>> bands =
        [
            [0],
        ];
        var used = 0.0;
        for (var column = 1; column < widths.Length; column++)
        {
            if (used > 0 && (used + widths[column] > room || used >= aim))
            {
                bands.Add([0]);
                used = 0;
            }
            bands[^1].Add(column);
            used += widths[column];
        }
        return bands;
    }
}
