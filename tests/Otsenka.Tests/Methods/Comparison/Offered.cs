namespace Otsenka.Tests.Methods.Comparison;

/// <summary>Tables of comparables, written as briefly as a book prints them.</summary>
internal static class Offered
{
    /// <summary>
    /// The <c>comparables</c> input from columns parted by spaces and rows parted by semicolons; a dash is an empty
    /// cell, and a column named with a star is a factor.
    /// </summary>
    public static string Rows(string columns, string rows) =>
        $"comparables: [{string.Join(", ", rows.Split(';').Select(row => Row(columns, row)))}]";

    public static string Prices(string prices) => Rows("price", prices.Replace(' ', ';'));

    private static string Row(string columns, string row)
    {
        var cells = columns
            .Split(' ')
            .Zip(row.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries))
            .Where(cell => cell.Second != "-");
        var entries = cells.Select(cell =>
            cell.First is ['*', .. var factor]
                ? $"factors: {{ {factor}: {cell.Second} }}"
                : $"{cell.First}: {cell.Second}"
        );
        return $"{{ {string.Join(", ", entries)} }}";
    }
}
