namespace Otsenka.Tables.Reading;

/// <summary>Turns a grid that gives each comparable a column and each attribute a row.</summary>
internal static class Transposition
{
    // A column of row numbers, and an empty one, may stand before the attributes.
    private const int LastLabelColumn = 2;

    private static readonly string[] SubjectWords =
    [
        "объект оценки",
        "оцениваем",
        "объект исследования",
        "аб'ект ацэнкі",
        "об'єкт оцінки",
        "subject ",
    ];

    /// <summary>
    /// The layout of the turned sheet, where a column names the price among other attributes and no row does as well.
    /// </summary>
    public static Layout? Find(RawSheet sheet)
    {
        if (sheet.Count > TableLimits.Columns)
            return null;
        for (var column = 0; column <= LastLabelColumn && column < sheet.Columns.Count - 1; column++)
        {
            var labels = new RowSketch([
                .. Enumerable.Range(0, sheet.Count).Select(row => sheet.Columns[column][row].Trim()),
            ]);
            if (
                labels.Values * 4 <= labels.Filled
                && labels.Known > 1
                && Enumerable.Range(0, sheet.Count).Any(row => HoldsPrices(sheet, row, column))
                && labels.Known > new HeaderRows(sheet).Known
            )
            {
                return Turn(sheet, column);
            }
        }
        return null;
    }

    private static bool HoldsPrices(RawSheet sheet, int row, int column) =>
        Header.Read(sheet.Columns[column][row]) is { Key: "price" } or { Hint: "price" }
        && sheet.Row(row).Skip(column + 1).Any(RowSketch.IsValue);

    private static Layout Turn(RawSheet sheet, int labels)
    {
        // A row with nothing beside its label is a title or the name of a section.
        var rows = Enumerable
            .Range(0, sheet.Count)
            .ToLookup(row => sheet.Row(row).Skip(labels + 1).Any(cell => cell != ""));
        var turned = new RawSheet(sheet.Name, sheet.Origin with { IsTransposed = true });
        turned.Problems.AddRange(sheet.Problems);
        foreach (var (index, column) in sheet.Columns.Index())
        {
            foreach (var (position, row) in rows[true].Index())
                turned.Add(index + 1, position, column[row], column.Stored[column.Codes[row]]);
            turned.EndRow(index + 1);
        }

        var layout = Layout.Below(turned, new(turned, turned.Lines.IndexOf(labels + 1)));
        var subjects = Array.FindAll(layout.Rows, row => IsSubject(turned.Columns[0][row]));
        var corner = layout.Headers[0];
        return layout with
        {
            Headers =
            [
                corner.Key is null && corner.Hint is null ? corner with { Key = "name", Name = "name" } : corner,
                .. layout.Headers.Skip(1),
            ],
            Rows = [.. layout.Rows.Except(subjects)],
            Groups = null,
            Unturned = sheet,
            ColumnLines = [.. rows[true].Select(row => sheet.Lines[row])],
            Aside =
            [
                .. rows[false]
                    .Select(row => new AsideRow(
                        sheet.Lines[row],
                        AsideKind.Title,
                        [string.Join(" ", sheet.Row(row)).Trim()]
                    )),
                .. layout.Aside,
                .. subjects.Select(row => new AsideRow(turned.Lines[row], AsideKind.Subject, turned.Row(row))),
            ],
        };
    }

    public static bool IsSubject(string name)
    {
        var text = name.Trim().ToLowerInvariant();
        return text is "оо" or "subject" || SubjectWords.Any(text.Contains);
    }
}
