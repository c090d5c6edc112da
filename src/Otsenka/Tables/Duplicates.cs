namespace Otsenka.Tables;

/// <summary>Finds the rows that repeat an earlier one in everything but identifiers, links and free text.</summary>
internal static class Duplicates
{
    // Rows are compared by 64-bit fingerprints; two of five million agree by chance less than once in a million tables.
    public static List<int> In(Table table)
    {
        var prints = new long[table.Count];
        foreach (var column in table.Columns.Where(column => column.Role != Role.Ignored))
        {
            var (numbers, groups) = (column.Cells.Numbers, column.Kind == CellKind.Text ? column.Cells.Groups.Of : null);
            for (var row = 0; row < prints.Length; row++)
            {
                var code = column.Code(row);
                prints[row] = Mix(prints[row] + (groups?[code] ?? BitConverter.DoubleToInt64Bits(numbers![code])));
            }
        }
        var seen = new HashSet<long>(table.Count);
        return table.RowsWhere(row => !seen.Add(prints[row]));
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
