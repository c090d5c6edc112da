namespace Otsenka.Files.Tables.Workbooks;

/// <summary>All that a reader of tables takes from a sheet, so that it can be written again.</summary>
internal sealed record SheetCopy(string Name, bool IsVisible, IReadOnlyList<PlacedCell> Cells)
{
    public bool IsSameAs(SheetCopy other) =>
        Name == other.Name && IsVisible == other.IsVisible && Cells.SequenceEqual(other.Cells);
}

/// <summary>A cell with the outline level of its row, and the rows and columns that it takes.</summary>
internal readonly record struct PlacedCell(int Line, int Level, int Column, WorkbookCell Cell, long Rows, long Columns);
