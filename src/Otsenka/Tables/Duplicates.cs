namespace Otsenka.Tables;

/// <summary>Finds the rows that repeat an earlier one in everything but identifiers, links and free text.</summary>
internal static class Duplicates
{
    public static List<int> In(Table table)
    {
        var prints = Prints(table, table.Columns.Where(column => column.Role != Role.Ignored));
        var seen = new HashSet<long>(table.Count);
        return table.RowsWhere(row => !seen.Add(prints[row]));
    }

    /// <summary>
    /// A fingerprint of each row's cells in these columns, the same in any table and on any run.
    /// Two of five million rows agree by chance less than once in a million tables.
    /// </summary>
    public static long[] Prints(Table table, IEnumerable<Column> columns)
    {
        var prints = new long[table.Count];
        foreach (var column in columns)
        {
            var cells = PrintsOfCells(column);
            for (var row = 0; row < prints.Length; row++)
                prints[row] = Mix(prints[row] + cells[column.Code(row)]);
        }
        return prints;
    }

    /// <summary>A fingerprint of a text, the same on any run (FNV-1a, then mixed).</summary>
    public static long Print(string text)
    {
        var bits = 0xCBF29CE484222325;
        foreach (var letter in text)
            bits = (bits ^ letter) * 0x100000001B3;
        return Mix((long)bits);
    }

    /// <summary>A fingerprint of what <paramref name="print"/> stands for, followed by a number.</summary>
    public static long Print(long print, double number) => Mix(Mix(print) + BitConverter.DoubleToInt64Bits(number));

    /// <summary>Takes about one print in <paramref name="every"/>: a sample that no order of rows changes.</summary>
    public static bool IsSampled(long print, int every) => (ulong)print % (ulong)every == 0;

    private static long[] PrintsOfCells(Column column)
    {
        if (column.Kind != CellKind.Text)
            return Array.ConvertAll(column.Cells.Numbers!, number =>
                double.IsNaN(number) ? -1 : BitConverter.DoubleToInt64Bits(number)
            );
        long[] names = [.. column.Groups.Select(name => Print(Spelling.Fold(name)))];
        return Array.ConvertAll(column.Cells.Groups.Of, group => group < 0 ? -1 : names[group]);
    }

    // A step of SplitMix64 (Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators").
    private static long Mix(long state)
    {
        var bits = (ulong)state + 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (long)(bits ^ (bits >> 31));
    }
}
