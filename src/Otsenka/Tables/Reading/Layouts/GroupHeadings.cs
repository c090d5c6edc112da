namespace Otsenka.Tables.Reading;

/// <summary>
/// Finds the headings that hold a name alone. A table that has them starts with one or with a subtotal, or outlines
/// them, so that in any other table an asset with only a name stays an asset.
/// </summary>
internal static class GroupHeadings
{
    private const int Sample = 40;

    /// <summary>The headings among <paramref name="rows"/>, in order.</summary>
    public static List<int> Find(Ledger ledger, int[] rows)
    {
        if (rows.Length < 2)
            return [];
        var usual = rows.Take(Sample).Max(ledger.DetailOf);

        // A number alone is a name only among rows that say much more.
        bool IsHeading(int row) =>
            IsBare(ledger, row) && (usual > RowDetail.Name || !RowSketch.IsValue(ledger.NameOf(row)));

        if (!IsHeading(rows[0]) && !StartsWithSubtotal(ledger, rows, usual))
            return ledger.Sheet.Outline.Count == 0 ? [] : Outlined(ledger, rows);
        var last = Array.FindLastIndex(rows, row => !IsHeading(row));
        return [.. rows.Take(last).Where(IsHeading)];
    }

    private static bool IsBare(Ledger ledger, int row) =>
        ledger.DetailOf(row) == RowDetail.Name
        && ledger.Amounts.TrueForAll(column => column[row] is null)
        && ledger.Sheet.Row(row).Count(cell => cell != "") == 1;

    private static bool StartsWithSubtotal(Ledger ledger, int[] rows, RowDetail usual) =>
        ledger.DetailOf(rows[0]) < usual
        && rows.Any(row => IsBare(ledger, row))
        && new Subtotals(ledger, rows, []).Groups.Exists(group => group.Row == rows[0]);

    private static List<int> Outlined(Ledger ledger, int[] rows) =>
        [
            .. rows.Zip(rows.Skip(1))
                .Where(pair => ledger.Level(pair.Second) > ledger.Level(pair.First) && IsBare(ledger, pair.First))
                .Select(pair => pair.First),
        ];
}
