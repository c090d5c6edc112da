namespace Otsenka.Tables.Reading;

/// <summary>
/// Finds the rows that head groups of assets. A grouped table starts with one, so that in any other table an asset with
/// only a name stays an asset. A heading holds a name alone or, as 1С prints it, a name and the sums of the rows under
/// it.
/// </summary>
internal static class GroupHeadings
{
    public static void Mark(RawSheet sheet, List<Header> headers, int first, AsideKind?[] kinds)
    {
        while (first < sheet.Count && kinds[first] is not null)
            first++;
        if (first >= sheet.Count - 1 || headers.Count(header => header.Name != "") < 2 || !HasOneName(sheet, first))
            return;
        var details = Details(sheet, headers, first);
        var isBare = new RowSketch(sheet.Row(first)).Filled == 1;
        if (!isBare && details.Count == 0)
            return;

        // From the bottom up, so that the rows under a heading are summed before it is met.
        var (sums, members, overHeading) = (new double[headers.Count], 0, false);
        List<int> found = [];
        for (var row = sheet.Count - 1; row >= first; row--)
        {
            if (kinds[row] is not null)
                continue;
            var cells = sheet.Row(row);
            var isHeading =
                details.TrueForAll(column => cells[column] == "")
                && HasOneName(sheet, row)
                && (members > 0 || overHeading)
                && (
                    cells.Count(cell => cell != "") == 1 || (!isBare && (members == 0 || AddsUp(cells, sums, members)))
                );
            if (isHeading)
            {
                found.Add(row);
                Array.Clear(sums);
            }
            for (var column = 0; !isHeading && !isBare && column < sums.Length; column++)
                sums[column] += Amount(cells[column]) ?? 0;
            (members, overHeading) = (isHeading ? 0 : members + 1, isHeading);
        }
        if (found.Count > 0 && found[^1] == first)
            found.ForEach(row => kinds[row] = AsideKind.GroupHeading);
    }

    private static bool HasOneName(RawSheet sheet, int row) =>
        new RowSketch(sheet.Row(row)) is var sketch
        && sketch.Cells.Count(cell => !DistinctCells.IsGap(cell)) - sketch.Values == 1
        && !RowSketch.IsValue(sketch.Cells[sheet.Lead(row)]);

    // The columns that cannot be summed, that assets fill, and that the first row leaves empty.
    private static List<int> Details(RawSheet sheet, List<Header> headers, int first)
    {
        var below = Enumerable
            .Range(first + 1, Math.Min(HeaderRows.Depth, sheet.Count - first - 1))
            .Select(sheet.Row)
            .ToList();
        return
        [
            .. Enumerable
                .Range(0, headers.Count)
                .Where(column =>
                    sheet.Columns[column][first].Trim() == ""
                    && below.Exists(cells =>
                        cells[column] != ""
                        && (
                            Vocabulary.IsLabel(headers[column].Key)
                            || headers[column].Key is "year" or "in-service"
                            || Amount(cells[column]) is null
                        )
                    )
                ),
        ];
    }

    private static bool AddsUp(string[] cells, double[] sums, int members)
    {
        const double Rounding = 0.51;
        var amounts = cells.Select(Amount).ToList();
        return amounts.Exists(amount => amount > 0)
            && amounts
                .Index()
                .All(cell => !(Math.Abs((cell.Item ?? sums[cell.Index]) - sums[cell.Index]) > Rounding * members));
    }

    // Accounts have two decimals, so 1,234 is a thousand here.
    private static double? Amount(string cell) =>
        Numeral.Read(cell) is { } number ? Math.MaxMagnitude(number.WithPoint, number.WithComma) : null;
}
