using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Counts what is wrong or doubtful in a table's cells: one notice for each kind in each column.</summary>
internal static class Audit
{
    private const int Listed = 5;

    public static IEnumerable<Notice> Of(Table table)
    {
        if (SetAside(table, "rows-set-aside", IsNews) is { } aside)
            yield return aside with
            {
                Topic = NoticeTopic.Layout,
            };
        if (SetAside(table, "parts-set-aside", row => row.Kind == AsideKind.Part) is { } parts)
            yield return parts;
        if (Withdrawals.Of(table) is { } withdrawn)
            yield return withdrawn;
        foreach (var column in table.Columns)
        {
            if (column.Doubt is { } doubt)
                yield return doubt;
            if (column.Key == "inventory-number" && RepeatedNumbers(table, column) is { } repeated)
                yield return repeated;
            foreach (var unsure in UnitDoubts.Of(table, column))
                yield return unsure;
            if (column.Role == Role.Ignored)
                continue;
            Notice?[] notices =
            [
                Flaws(table, column, CellState.Unreadable, "unreadable-cells"),
                Flaws(table, column, CellState.Placeholder, "placeholder-cells"),
                Merges(table, column),
                Thousands(table, column),
            ];
            foreach (var notice in notices.OfType<Notice>())
                yield return notice;
        }
    }

    /// <summary>The first few of a list, and an ellipsis for the rest.</summary>
    public static string Few(IEnumerable<string> items)
    {
        var first = items.Take(Listed + 1).ToList();
        return string.Join(", ", first.Take(Listed)) + (first.Count > Listed ? "…" : "");
    }

    /// <summary>The first few names, each in quotes, since a header may hold commas.</summary>
    public static Text Quoted(IEnumerable<string> names)
    {
        var all = names.Distinct().ToList();
        var first = all.Take(Listed).Select(name => TextBook.Common["quoted-name", name]);
        return Text.Join(", ", all.Count > Listed ? first.Append(Text.Plain("…")) : first);
    }

    /// <summary>A notice about some rows, whose text takes their count and their first few lines.</summary>
    public static Notice About(
        Table table,
        List<int> rows,
        string code,
        Column? column = null,
        object? detail = null
    ) =>
        new(
            code,
            TextBook.Common[code, rows.Count, Few(rows.Select(row => $"{table.Line(row)}")), detail],
            table.PlaceOf(rows[0], column)
        );

    /// <summary>A row by its line and its first cell.</summary>
    public static string Described(int line, IEnumerable<string> cells) =>
        $"{line} ({Spelling.Excerpt(cells.FirstOrDefault(cell => cell.Trim() != "") ?? "")})";

    // A total that calls itself one is checked against the rows, and is told of only where it disagrees.
    private static bool IsNews(AsideRow row) =>
        row.IsInferred
        || row.Kind is AsideKind.GroupHeading or AsideKind.Note or AsideKind.Subject or AsideKind.OtherMeasure;

    private static Notice? SetAside(Table table, string code, Func<AsideRow, bool> isMeant) =>
        table.SetAside.Where(isMeant).ToList() is [var first, ..] rows
            ? new(
                code,
                TextBook.Common[code, rows.Count, Few(rows.Select(row => Described(row.Line, row.Cells)))],
                new(table.Name, first.Line)
            )
            : null;

    private static Notice? RepeatedNumbers(Table table, Column column)
    {
        var firstRows = new Dictionary<string, int>(table.Count, StringComparer.OrdinalIgnoreCase);
        Dictionary<int, List<int>> repeats = [];
        for (var row = 0; row < table.Count; row++)
        {
            // «б/н» and 0 stand for no number.
            var number = column.Text(row).Trim();
            if (!number.AsSpan().ContainsAnyInRange('1', '9') || firstRows.TryAdd(number, row))
                continue;
            var first = firstRows[number];
            repeats.TryAdd(first, [first]);
            repeats[first].Add(row);
        }
        if (repeats.Count == 0)
            return null;
        var listed = repeats
            .OrderBy(repeat => repeat.Key)
            .Take(Listed)
            .Select(repeat =>
                TextBook.Common[
                    "inventory-number-in-lines",
                    Spelling.Excerpt(column.Text(repeat.Key)),
                    Few(repeat.Value.Select(row => $"{table.Line(row)}"))
                ]
            );
        var all = Text.Join("; ", repeats.Count > Listed ? listed.Append(Text.Plain("…")) : listed);
        return new(
            "repeated-inventory-number",
            TextBook.Common["repeated-inventory-number", repeats.Count, all],
            table.PlaceOf(repeats.Keys.Min(), column)
        );
    }

    private static Notice? Flaws(Table table, Column column, CellState state, string code)
    {
        if (!column.Cells.States.Contains(state))
            return null;
        var rows = table.RowsWhere(row => column.State(row) == state);
        if (rows.Count == 0)
            return null;
        var examples = Few(rows.Select(row => Spelling.Excerpt(column.Text(row))).Distinct());
        return About(table, rows, code, column, examples) with { Topic = NoticeTopic.MissingCells };
    }

    private static Notice? Merges(Table table, Column column)
    {
        if (column.Kind != CellKind.Text || column.Cells.Groups is not { Merged.Count: > 0 } groups)
            return null;
        var pairs = groups.Merged.Select(code =>
            $"{Spelling.Excerpt(column.Cells.Texts[code])} = {Spelling.Excerpt(groups.Names[groups.Of[code]])}"
        );
        return new(
            "names-merged",
            TextBook.Common["names-merged", groups.Merged.Count, Few(pairs)],
            new(table.Name, null, column.Title)
        )
        {
            Topic = NoticeTopic.Evidence,
        };
    }

    // Used vehicles of which none has run 1000 km, though most have run 30, are a site's export in thousands.
    private static Notice? Thousands(Table table, Column column)
    {
        const int FewestRows = 10;
        if (
            column is not { Role: Role.Mileage, Doubt: null }
            || column.Heading.Units != Units.None
            || Array.Exists(column.Cells.Numbers!, km => km >= 1000)
        )
            return null;
        return table.RowsWhere(row => column.Number(row) >= 30).Count >= Math.Max(FewestRows, table.Count / 2)
            ? new(
                "mileage-in-thousands",
                TextBook.Common["mileage-in-thousands", column.Title],
                new(table.Name, null, column.Title)
            )
            : null;
    }
}
