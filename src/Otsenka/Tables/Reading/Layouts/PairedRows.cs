namespace Otsenka.Tables.Reading;

/// <summary>
/// Finds the rows that give the row above in another measure. 1С prints «БУ», «НУ» and «Кол.» one under another for
/// each asset, group and total; the first of them is the one that is read.
/// </summary>
internal static class PairedRows
{
    private const int Sample = 60;

    private static readonly HashSet<string> Quantities = Folded("кол количество кол-во кільк кількість qty quantity");
    private static readonly HashSet<string> Measures =
    [
        .. Quantities,
        .. Folded("бу ну пр вр контр вал сумма сума стоимость amount"),
    ];

    /// <summary>Marks them, and returns the column that holds only the names of measures, if there is one.</summary>
    public static RawColumn? Mark(RawSheet sheet, List<Header> headers, int first, AsideKind?[] kinds)
    {
        List<int> sample = [.. Enumerable.Range(first, sheet.Count - first).Take(Sample)];
        foreach (var column in sheet.Columns)
        {
            var labels = sample.Select(row => Fold(column[row])).Where(Measures.Contains).ToList();
            if (labels.Count < 2)
                continue;

            // Older programs name only the quantities, and do so in the column of names.
            var isOwnColumn = labels.Distinct().Count() > 1;
            if (!isOwnColumn && !Quantities.Contains(labels[0]))
                continue;
            var main = isOwnColumn ? labels[0] : null;
            var found = false;
            for (var row = first + 1; row < sheet.Count; row++)
            {
                var label = Fold(column[row]);
                var follows = isOwnColumn ? Measures.Contains(Fold(column[row - 1])) : label != Fold(column[row - 1]);
                if (label != main && Measures.Contains(label) && follows && NamesNothing(sheet, headers, row, column))
                {
                    kinds[row] = AsideKind.OtherMeasure;
                    found = true;
                }
            }
            if (found)
                return isOwnColumn ? column : null;
        }
        return null;
    }

    // Its other cells are amounts, or are merged with those above.
    private static bool NamesNothing(RawSheet sheet, List<Header> headers, int row, RawColumn labels) =>
        sheet
            .Columns.Index()
            .All(column =>
                column.Item == labels
                || DistinctCells.IsGap(column.Item[row])
                || column.Item[row] == column.Item[row - 1]
                || (!Vocabulary.IsLabel(headers[column.Index].Key) && Numeral.Read(column.Item[row]) is not null)
            );

    private static string Fold(string cell) => cell.Length > 20 ? "" : Spelling.Fold(cell).TrimEnd('.', ':');

    private static HashSet<string> Folded(string words) => [.. words.Split(' ').Select(Spelling.Fold)];
}
