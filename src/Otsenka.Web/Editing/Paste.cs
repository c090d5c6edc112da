using System.Text;
using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Files.Tables;
using Otsenka.Tables;

namespace Otsenka.Web.Editing;

/// <summary>Brings rows into a grid from the clipboard or from a file.</summary>
public static class Paste
{
    /// <summary>
    /// Cells under headers are matched by header, and the rest fill the grid from the cursor, as in a spreadsheet.
    /// </summary>
    public static CaseText Cells(
        CaseText text,
        Spot grid,
        Shape? row,
        string[][] cells,
        int firstRow,
        IReadOnlyList<GridColumn> columns
    )
    {
        if (
            row is not null
            && cells.Length > 1
            && cells[0].All(cell => Typed.Number(cell) is null)
            && HasHeaders(cells, row) is { } table
        )
            return Rows(text, grid, row, table);
        foreach (var (offset, line) in cells.Index())
        {
            var spot = grid.Item(firstRow + offset);
            if (text.Root.Find(spot.Path) is null)
                text = text.Put(spot, Nodes.Of(Array.Empty<(string, Node)>()));
            text = columns
                .Zip(line)
                .Aggregate(text, (edited, cell) => edited.Type(cell.First.CellOf(spot, edited), cell.Second.Trim()));
        }
        return text;
    }

    /// <summary>Adds a table's rows under those that are there.</summary>
    public static CaseText Rows(CaseText text, Spot grid, Shape row, Table table)
    {
        var added = TableImport.Rows(table, row, (text.Root["currency"] as Scalar)?.Text ?? "");
        return text.Root.Find(grid.Path) is Sequence { Items.Count: > 0 and var count }
            ? added.Index().Aggregate(text, (edited, item) => edited.Put(grid.Item(count + item.Index + 1), item.Item))
            : text.Put(grid, Nodes.Of(added));
    }

    // The first line is a header only where it names a column that the row must have.
    private static Table? HasHeaders(string[][] cells, Shape row)
    {
        var quoted = cells.Select(line =>
            string.Join('\t', line.Select(cell => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""))
        );
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', quoted)));
        var table = Storage.Attempt.Of(() => TableFile.Read(stream, "", new())).Value;
        return table is not null && TableImport.Serves(table, row) ? table : null;
    }
}
