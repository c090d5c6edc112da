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
            return new('\t', 1, 0, 0);
        var known = rivals.Max(dialect => dialect.Known);
        rivals.RemoveAll(dialect => known > 1 && dialect.Known < known);
        var split = rivals.Max(dialect => dialect.Split);
        return rivals.First(dialect => dialect.Split * 4 >= split * 3);
    }

    /// <summary>
    /// The cells of a row that a spreadsheet wrapped whole in quotes, having taken it for one cell; else null.
    /// </summary>
    public static string[]? Unwrap(Records record, char delimiter, string name)
    {
        if (!record.IsQuoted(0) || !record[0].Contains(delimiter))
            return null;
        for (var cell = 1; cell < record.Count; cell++)
        {
            if (!record[cell].IsEmpty)
                return null;
        }
        var inner = new Records(new StringReader(record[0].ToString()), delimiter, name, record[0].Length + 2);
        return inner.Next() && Cells(inner) is var cells && !inner.Next() ? cells : null;
    }

    private static string[] Cells(Records record)
    {
        var cells = new string[record.Count];
        for (var cell = 0; cell < cells.Length; cell++)
            cells[cell] = record[cell].ToString();
        return cells;
    }

    private static Dialect Under(char delimiter, string sample, string name)
    {
        var records = new Records(new StringReader(sample), delimiter, name);
        var (widths, known, data) = (new List<int>(), 0, 0);
        while (widths.Count < HeaderRows.Depth && records.Next())
        {
            if ((Unwrap(records, delimiter, name) ?? Cells(records)) is not { Length: > 1 } cells)
                continue;
            widths.Add(cells.Length);
            if (data < 3 && !Array.Exists(cells, OpensQuote) && new RowSketch(cells) is var row)
                (known, data) = (Math.Max(known, row.Known), data + Math.Sign(row.Values));
        }
        widths.Sort();
        return new(delimiter, widths.Count == 0 ? 1 : widths[widths.Count / 2], widths.Count, known);
    }

    // The sign that a quoted cell of another dialect was cut in pieces, which may look like headers.
    private static bool OpensQuote(string cell) =>
        Delimiters.Any(sign => cell.Contains($"{sign}\"", StringComparison.Ordinal));

    // A lone column of prices such as 6 800,00, under a header that has no comma or one before its unit.
    private static bool IsOneColumn(string sample)
    {
        var lines = sample.Split(['\r', '\n'], HeaderRows.Depth, StringSplitOptions.RemoveEmptyEntries);
        return lines.Length > 1
            && !lines[0].AsSpan().ContainsAny(";\t|")
            && (
                !lines[0].Contains(',')
                || Header.Read(lines[0]) is { Units: var units } && units != Units.None && lines[0].Contains(", ")
            )
            && lines
                .Skip(1)
                .Take(HeaderRows.Depth - 2)
                .All(line => Numeral.Read(line.Trim('"')) is not null || DistinctCells.IsGap(line));
    }
}
