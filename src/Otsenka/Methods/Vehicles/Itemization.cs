using Otsenka.Figures;

namespace Otsenka.Methods.Vehicles;

/// <summary>A table in which each row comes to an amount.</summary>
internal static class Itemization
{
    /// <summary>
    /// Shows the table of the input <paramref name="key"/> and returns its total, or null where it has no rows in use.
    /// The texts are <c>key.column</c>, <c>key.amount</c> and <c>key-total</c>.
    /// </summary>
    public static Figure? Itemize<T>(
        this Worksheet sheet,
        string key,
        Rows<T> rows,
        Func<T, Figure> amount,
        params (string Key, Func<T, object?> Cell)[] columns
    )
        where T : Row
    {
        if (rows.All.Count == 0)
            return null;
        var amounts = rows.ToDictionary(
            row => row.Number,
            row => sheet.Name($"{key}.amount", amount(row), index: row.Number)
        );
        columns = Array.FindAll(columns, column => rows.All.Any(row => column.Cell(row) is not null));
        sheet.Grid(
            key,
            [$"{key}.name", .. columns.Select(column => $"{key}.{column.Key}"), $"{key}.amount"],
            rows.All.Select(row =>
                row.Shown([
                    row.Title,
                    .. columns.Select(column => column.Cell(row)),
                    row.Exclude is null ? amounts[row.Number] : sheet.Texts["offer.excluded", row.Exclude],
                ])
            )
        );
        return rows.Count == 0 ? null : sheet.Show($"{key}-total", Figure.Sum(amounts.Values));
    }
}
