using Otsenka.Figures;

namespace Otsenka.Reports.Layout;

/// <summary>
/// Fits a table to an upright A4 page: drops empty columns, shares out the width, shrinks the print, then continues it
/// below.
/// </summary>
internal static class Fitting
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
        return Bands(widths)
            .Select(band => band.ConvertAll(index => filled[index]))
            .Select(
                (band, index) =>
                    new Tabulation(
                        index == 0 ? table.Caption : $"{table.Caption} {continued}",
                        [.. band.Select(column => table.Header[column])],
                        [
                            .. table
                                .Rows.Select(row => row with { Cells = [.. band.Select(column => row.Cells[column])] })
                                .Where(row => index == 0 || row.Cells.Skip(1).Any(cell => cell.Text != "")),
                        ]
                    )
                    {
                        IsDense = dense,
                        Columns =
                        [
                            .. ColumnSize
                                .Shares([.. band.Select(column => sizes[column])], dense ? DensePage : Page)
                                .Zip(band, (share, column) => new TableColumn(share, numeric[column])),
                        ],
                    }
            );
    }

    // Each band repeats the first column, which names the row. The bands are made about equally wide.
    private static List<List<int>> Bands(double[] widths)
    {
        var (room, rest) = (DensePage - widths[0], widths.Skip(1).Sum());
        var aim = rest / Math.Max(1, Math.Ceiling(rest / room));
        List<List<int>> bands =
        [
            [0],
        ];
        var used = 0.0;
        for (var column = 1; column < widths.Length; used += widths[column++])
        {
            if (used > 0 && (used + widths[column] > room || used >= aim))
            {
                bands.Add([0]);
                used = 0;
            }
            bands[^1].Add(column);
        }
        return bands;
    }
}
