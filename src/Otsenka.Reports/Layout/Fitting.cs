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
        DensePage = 112,
        Margins = 2.4,
        Bold = 1.08,
        LongestWord = 24,
        LongestLine = 48;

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
        var sizes = table.Header.Select((header, column) => Measure(header, [.. table.Rows], column)).ToArray();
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
                            .. Shares([.. band.Select(column => sizes[column])], dense ? DensePage : Page)
                                .Zip(band, (share, column) => new TableColumn(share, numeric[column])),
                        ],
                    }
            );
    }

    // The least width breaks no word and leaves no sentence one word to a line; the best breaks no short cell.
    private static (double Least, double Best) Measure(string header, TableRow[] rows, int column)
    {
        var cells = rows.Select(row => (row.Cells[column].Text, Weight: row.Style == RowStyle.Strong ? Bold : 1))
            .ToArray();
        var longest = Math.Min(LongestLine, cells.Max(cell => WidthOf(cell.Text) * cell.Weight));
        var word = cells
            .Append((Text: header, Weight: Bold))
            .Max(cell => cell.Text.Split(' ', '\n').Max(WidthOf) * cell.Weight);
        var least = Math.Min(LongestWord, Math.Max(word, Math.Max(longest / 3, WidthOf(header) / 5)));
        return (least + Margins, Math.Max(least, Math.Max(longest, WidthOf(header) / 2)) + Margins);
    }

    private static double WidthOf(string text) =>
        text.Sum(letter =>
            letter switch
            {
                >= '0' and <= '9' => 1,
                ' ' or '\u00A0' or '.' or ',' or ':' or 'i' or 'l' or 't' or 'f' => 0.58,
                'ж' or 'ш' or 'щ' or 'ю' or 'м' or 'ы' or 'ф' or 'm' or 'w' => 1.5,
                'Ж' or 'Ш' or 'Щ' or 'Ю' or 'М' or 'M' or 'W' or '%' or '—' or '№' => 1.9,
                _ => char.IsUpper(letter) ? 1.42 : 1.02,
            }
        );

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

    private static IEnumerable<double> Shares((double Least, double Best)[] sizes, double page)
    {
        var (least, best) = (sizes.Sum(size => size.Least), sizes.Sum(size => size.Best));
        var ease = best <= page ? 1 : Math.Max(0, page - least) / Math.Max(best - least, 1);
        double[] widths = [.. sizes.Select(size => size.Least + ease * (size.Best - size.Least))];
        return widths.Select(width => width / widths.Sum());
    }
}
