using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>The column that marks offers as sold or out of stock, which saved pages and the archive write.</summary>
internal static class Withdrawals
{
    public const string Key = "withdrawn";

    public static Column? ColumnOf(Table table) => table.Columns.FirstOrDefault(column => column.Key == Key);

    public static bool IsMarked(string? cell) => cell is not null && Typed.Flag(cell.Trim()) == true;

    /// <summary>A notice of the marked offers that the user has not excluded; null where there are none.</summary>
    public static Notice? Of(Table table)
    {
        if (ColumnOf(table) is not { } marks)
            return null;
        var exclude = table.Columns.FirstOrDefault(column => column.Key == "exclude");
        var rows = table.RowsWhere(row => IsMarked(marks.Text(row)) && !IsExcluded(row));
        return rows.Count == 0 ? null : Audit.About(table, rows, "offers-withdrawn");

        bool IsExcluded(int row) =>
            exclude is not null && exclude.State(row) != CellState.Missing && Typed.Flag(exclude.Text(row)) != false;
    }
}
