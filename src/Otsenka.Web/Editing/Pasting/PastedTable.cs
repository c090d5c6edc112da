using Otsenka.Cases;
using Otsenka.Cases.Binding;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Web.Editing.Pasting;

/// <summary>A column of what was pasted.</summary>
/// <param name="Cells">As they were typed.</param>
/// <param name="Read">The column as the reader of tables understood it, where it has a header.</param>
internal sealed record PastedColumn(string[] Cells, Column? Read = null)
{
    public bool IsEmpty => Cells.All(cell => cell == "");

    /// <summary>Its header, or else its first cell.</summary>
    public string Title =>
        Spelling.Excerpt(Read is { Header: not "" } ? Read.Title : Array.Find(Cells, cell => cell != "") ?? "");
}

/// <summary>What was pasted, column by column.</summary>
/// <param name="Columns">Each has a cell for every row.</param>
/// <param name="Aside">How the lines that are no rows begin: titles and totals.</param>
/// <param name="Table">The table that was read, where there are headers.</param>
internal sealed record PastedTable(PastedColumn[] Columns, string[] Aside, Table? Table = null)
{
    public const int MostColumns = 60;
    private static readonly string[] Totals = ["итого", "всего", "среднее", "total", "average"];

    public int Count => Columns.FirstOrDefault()?.Cells.Length ?? 0;

    /// <summary>The one row of the subject, where it was pasted beside the offers.</summary>
    public PastedTable? Subject { get; init; }

    /// <summary>The clipboard holds numbers as the user's own spreadsheet shows them.</summary>
    public static TableOptions OptionsFor(Language language) =>
        language == Language.Russian
            ? new() { DecimalMark = DecimalMark.Comma, DateOrder = DateOrder.DayFirst }
            : new();

    public static PastedTable Of(Clip clip, Language language) =>
        clip.HasHeaders ? WithHeaders(clip, OptionsFor(language)) : WithoutHeaders(clip);

    /// <summary>The subject is read by itself, so that a «?» for its price casts no doubt on the offers' prices.</summary>
    public static PastedTable OfSubject(string[] headers, string[] line, TableOptions options) =>
        Of(TableBuilder.From("", headers, [line], options));

    public static PastedTable Of(Table table)
    {
        RefuseLarge(table.Count, table.Columns.Count);
        return new(
            [
                .. table.Columns.Select(column => new PastedColumn(
                    [.. Enumerable.Range(0, table.Count).Select(row => column.Text(row).Trim())],
                    column
                )),
            ],
            [.. table.SetAside.Select(row => Opening(row.Cells))],
            table
        );
    }

    /// <summary>A cell as the case must have it in that column: in whole units, with its currency and its VAT.</summary>
    public string Words(PastedColumn column, int row, GridColumn target, string currency, Language language)
    {
        if (
            column.Read is not { } read
            || target.Shape?.Kind is ShapeKind.Text or ShapeKind.Flag
            || target.Key == read.Title
        )
            return column.Cells[row];
        var cell = TableNodes.Cell(Table!, read, row);
        var words = TableImport.Words(cell, target.Shape, currency);
        var keepsUnit = target.Shape is null && Properties.MeasureOf(target.Key) is null;
        return keepsUnit && cell is { Measure: { } unit, Number: not null }
            ? $"{words} {Units.NameOf(unit).In(language)}"
            : words;
    }

    private static PastedTable WithoutHeaders(Clip clip)
    {
        // A gap in one column is an empty cell, and in several it only parts the rows.
        string[][] filled = [.. clip.Lines.Where(line => line.Length == 1 || line.Any(cell => cell != ""))];
        var width = filled.FirstOrDefault()?.Length ?? 0;
        RefuseLarge(filled.Length, width);
        var columns = Enumerable.Range(0, width).Select(at => new PastedColumn([.. filled.Select(line => line[at])]));
        return new([.. columns], []);
    }

    private static PastedTable WithHeaders(Clip clip, TableOptions options)
    {
        var titles = Clip.Titles(clip.Cells);
        var lines = (clip with { Cells = clip.Cells[titles..] }).Lines;
        var headers = lines[0];
        var body = lines.Skip(1).Where(line => line.Any(cell => cell != "")).ToList();
        var rows = body.FindAll(line => !IsAside(line));
        RefuseLarge(rows.Count, headers.Length);

        var subject = body.Find(line => Transposition.IsSubject(Opening(line)));
        var aside = clip.Cells[..titles].Concat(body.Where(line => line != subject && IsAside(line)));
        return Of(TableBuilder.From("", headers, rows, options)) with
        {
            Subject = subject is null ? null : OfSubject(headers, subject, options),
            Aside = [.. aside.Select(Opening).Where(cell => cell != "")],
        };
    }

    private static string Opening(IEnumerable<string> line) => line.FirstOrDefault(cell => cell != "") ?? "";

    private static bool IsAside(string[] line) =>
        Transposition.IsSubject(Opening(line)) || Totals.Contains(Opening(line).TrimEnd(':').ToLowerInvariant());

    private static void RefuseLarge(int rows, int columns)
    {
        if (rows > TableImport.MostRows || columns > MostColumns)
            throw TablePaste.TooLarge();
    }
}
