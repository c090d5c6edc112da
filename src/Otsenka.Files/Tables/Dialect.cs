using Otsenka.Tables.Reading;

namespace Otsenka.Files.Tables;

/// <summary>How the start of a text file falls into cells under one delimiter.</summary>
/// <param name="Delimiter">The sign between cells.</param>
/// <param name="Width">The usual number of cells in a row.</param>
/// <param name="Split">How many rows have more than one cell.</param>
/// <param name="Known">The most usual headers in any one row.</param>
internal sealed record Dialect(char Delimiter, int Width, int Split, int Known)
{
    // Commas and bars also stand in numbers and sentences, so they come last.
    private const string Delimiters = "\t;,|";

    /// <summary>The delimiter that a first line such as <c>sep=;</c> declares.</summary>
    public static char? Declared(string sample) =>
        sample.AsSpan().TrimStart('"')
            is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not ('\r' or '\n' or '"') and var sign, ..]
            ? sign
            : null;

    public static Dialect Of(string sample, string name)
    {
        if (Declared(sample) is { } declared)
            return Under(declared, sample, name);
        List<Dialect> rivals =
        [
            .. Delimiters
                .Where(sample.Contains)
                .Select(sign => Under(sign, sample, name))
                .Where(dialect => dialect.Width > 1),
        ];
        if (rivals.Count == 0 || IsOneColumn(sample))
            return new('\t', Width: 1, Split: 0, Known: 0);
        // The one that finds the most usual headers; of equals, the first that splits nearly as many rows as any.
        var mostKnown = rivals.Max(dialect => dialect.Known);
        if (mostKnown > 1)
            rivals.RemoveAll(dialect => dialect.Known < mostKnown);
        var mostSplit = rivals.Max(dialect => dialect.Split);
        return rivals.First(dialect => dialect.Split * 4 >= mostSplit * 3);
    }

    /// <summary>
    /// The cells of a row that a spreadsheet wrapped whole in quotes, having taken it for one cell; else null.
    /// </summary>
    public static string[]? Unwrap(RecordReader record, char delimiter, string name)
    {
        if (!record.IsQuoted(0) || !record[0].Contains(delimiter))
            return null;
        for (var cell = 1; cell < record.Count; cell++)
        {
            if (!record[cell].IsEmpty)
                return null;
        }
        var inner = new RecordReader(new StringReader(record[0].ToString()), delimiter, name, record[0].Length + 2);
        if (!inner.Next())
            return null;
        var cells = Cells(inner);
        var hasMoreRecords = inner.Next();
        return hasMoreRecords ? null : cells;
    }

    private static string[] Cells(RecordReader record)
    {
        var cells = new string[record.Count];
        for (var cell = 0; cell < cells.Length; cell++)
            cells[cell] = record[cell].ToString();
        return cells;
    }

    private static Dialect Under(char delimiter, string sample, string name)
    {
        var records = new RecordReader(new StringReader(sample), delimiter, name);
        List<int> widths = [];
        var known = 0;
        var dataRows = 0;
        while (widths.Count < HeaderRows.Depth && records.Next())
        {
            if ((Unwrap(records, delimiter, name) ?? Cells(records)) is not { Length: > 1 } cells)
                continue;
            widths.Add(cells.Length);
            if (dataRows >= HeaderRows.MostDataRowsAbove || Array.Exists(cells, OpensQuote))
                continue;
            var row = new RowSketch(cells);
            known = Math.Max(known, row.Known);
            if (row.Values > 0)
                dataRows++;
        }
        widths.Sort();
        var medianWidth = widths.Count == 0 ? 1 : widths[widths.Count / 2];
        return new(delimiter, medianWidth, widths.Count, known);
    }

    // The sign that a quoted cell of another dialect was cut in pieces, which may look like headers.
    private static bool OpensQuote(string cell) =>
        Delimiters.Any(sign => cell.Contains($"{sign}\"", StringComparison.Ordinal));

    // A lone column of prices such as 6 800,00, under a header that has no comma or one before its unit.
    private static bool IsOneColumn(string sample)
    {
        var lines = sample.Split(['\r', '\n'], HeaderRows.Depth, StringSplitOptions.RemoveEmptyEntries);
        if (lines.Length <= 1)
            return false;
        var header = lines[0];
        if (header.AsSpan().ContainsAny(";\t|"))
            return false;
        if (header.Contains(',') && (!header.Contains(", ") || Header.Read(header).Units == Units.None))
            return false;

        // The last piece may hold all the remaining lines.
        return lines
            .Skip(1)
            .Take(HeaderRows.Depth - 2)
            .All(line => Numeral.Read(line.Trim('"')) is not null || DistinctCells.IsGap(line));
    }
}
