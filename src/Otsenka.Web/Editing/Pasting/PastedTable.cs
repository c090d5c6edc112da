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
/// <param name="Aside">How the lines that are no rows begin: titles, totals, the subject.</param>
/// <param name="Table">The table that was read, where there are headers.</param>
internal sealed record PastedTable(PastedColumn[] Columns, string[] Aside, Table? Table = null)
{
    public const int MostColumns = 60;
    private static readonly string[] Totals = ["итого", "всего", "среднее", "total", "average"];

    public int Count => Columns.FirstOrDefault()?.Cells.Length ?? 0;

    public static PastedTable Of(Clip clip, Language language)
    {
        if (!clip.HasHeaders)
        {
            // A gap in one column is an empty cell, and in several it only parts the rows.
            string[][] filled = [.. clip.Lines.Where(line => line.Length == 1 || line.Any(cell => cell != ""))];
            var width = filled.FirstOrDefault()?.Length ?? 0;
            RefuseLarge(filled.Length, width);
            return new(
                [.. Enumerable.Range(0, width).Select(at => new PastedColumn([.. filled.Select(line => line[at])]))],
                []
            );
        }
        var titles = Clip.Titles(clip.Cells);
        var lines = (clip with { Cells = clip.Cells[titles..] }).Lines;
        var body = lines.Skip(1).Where(line => line.Any(cell => cell != "")).ToLookup(IsAside);
        RefuseLarge(body[false].Count(), lines[0].Length);

        // The clipboard holds numbers as the user's own spreadsheet shows them.
        var options =
            language == Language.Russian
                ? new TableOptions { DecimalMark = DecimalMark.Comma, DateOrder = DateOrder.DayFirst }
                : new TableOptions();
        return Of(TableBuilder.From("", lines[0], body[false], options)) with
        {
            Aside = [.. clip.Cells[..titles].Concat(body[true]).Select(Opening).Where(cell => cell != "")],
        };
    }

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

    private static string Opening(IEnumerable<string> line) => line.FirstOrDefault(cell => cell != "") ?? "";

    private static bool IsAside(string[] line) =>
        Transposition.IsSubject(Opening(line)) || Totals.Contains(Opening(line).TrimEnd(':').ToLowerInvariant());

    private static void RefuseLarge(int rows, int columns)
    {
        if (rows > TableImport.MostRows || columns > MostColumns)
            throw TablePaste.TooLarge();
    }
}
