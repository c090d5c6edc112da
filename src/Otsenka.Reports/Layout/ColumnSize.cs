using Otsenka.Figures;

namespace Otsenka.Reports.Layout;

/// <summary>The widths that a column may have with its margins, in digits of Times New Roman.</summary>
/// <param name="Unbroken">Breaks no word or amount.</param>
/// <param name="Least">Also leaves no sentence one word to a line.</param>
/// <param name="Best">Breaks no short cell.</param>
internal sealed record ColumnSize(double Unbroken, double Least, double Best)
{
    // What is longer than the longest word is an address, which may break anywhere.
    private const double Margins = 2.4,
        Bold = 1.08,
        LongestWord = 24,
        LongestLine = 48;

    public static ColumnSize Of(string header, IEnumerable<TableRow> rows, int column)
    {
        var cells = rows.Select(row => (row.Cells[column].Text, Weight: row.Style == RowStyle.Strong ? Bold : 1))
            .DefaultIfEmpty((Text: "", Weight: 1))
            .ToArray();
        var longest = Math.Min(LongestLine, cells.Max(cell => WidthOf(cell.Text) * cell.Weight));
        var word = cells
            .Append((Text: header, Weight: Bold))
            .Max(cell => cell.Text.Split(' ', '\n').Max(WidthOf) * cell.Weight);
        var least = Math.Min(LongestWord, Math.Max(word, Math.Max(longest / 3, WidthOf(header) / 5)));
        var best = Math.Max(least, Math.Max(longest, WidthOf(header) / 2));
        return new(Math.Min(LongestWord, word) + Margins, least + Margins, best + Margins);
    }

    /// <summary>Each column's share of a page that is so many digits wide.</summary>
    public static double[] Shares(ColumnSize[] sizes, double page)
    {
        (double Low, double High)[] bounds =
            sizes.Sum(size => size.Least) <= page
                ? [.. sizes.Select(size => (size.Least, size.Best))]
                : [.. sizes.Select(size => (size.Unbroken, size.Least))];
        var low = bounds.Sum(bound => bound.Low);
        var ease = Math.Clamp((page - low) / Math.Max(bounds.Sum(bound => bound.High) - low, 1), 0, 1);
        double[] widths = [.. bounds.Select(bound => bound.Low + ease * (bound.High - bound.Low))];
        return [.. widths.Select(width => width / widths.Sum())];
    }

    /// <summary>About how many lines a text takes in a column of that width.</summary>
    public static int LinesOf(string text, double width) =>
        text.Split('\n').Sum(line => Math.Max(1, (int)Math.Ceiling(WidthOf(line) / Math.Max(1, width - Margins))));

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
}
