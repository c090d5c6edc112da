using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>
/// Makes a <see cref="Table"/>: finds the rows of assets, settles each column's role, then reads its cells.
/// </summary>
public static class TableBuilder
{
    // As many as a case takes as rows of its own, with room for titles.
    internal const int MostRowsKept = 5100;

    /// <summary>A table from rows that are numbered from 2, as under a header line.</summary>
    public static Table From(
        string name,
        IReadOnlyList<string> headers,
        IEnumerable<IReadOnlyList<string>> rows,
        TableOptions? options = null
    ) => From(LayoutOf(name, headers, rows), options ?? new());

    internal static Layout LayoutOf(string name, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        var sheet = new RawSheet(name, new());
        sheet.Columns.AddRange(headers.Select(_ => new RawColumn()));
        foreach (var row in rows)
        {
            for (var column = 0; column < Math.Min(row.Count, headers.Count); column++)
                sheet.Add(sheet.Count + 2, column, row[column]);
            sheet.EndRow(sheet.Count + 2, keepEmpty: true);
        }
        return new(sheet, [.. headers.Select(Header.Read)], [.. Enumerable.Range(0, sheet.Count)])
        {
            HeaderLines = [1],
        };
    }

    internal static Table From(Layout layout, TableOptions options)
    {
        var sheet = layout.Sheet;
        List<Notice> problems = [.. sheet.Problems, .. layout.Problems];
        if (layout.HeaderLines.Count == 0)
            problems.Add(new("no-header", TextBook.Common["no-header"], new(sheet.Name)));
        var columns = Drafts(layout);
        var roles = new Roles(sheet.Name, columns, options, problems);
        roles.Assign();
        TitleUnits.Apply(layout, columns, problems);
        problems.AddRange(MergedAmounts(layout, columns));

        var conventions = new Conventions(options, sheet.Origin, SharedDecimalMark(columns), problems);
        foreach (var column in columns)
            column.Read(conventions);
        Screening.Apply(layout, columns, problems);

        var lines = Array.ConvertAll(layout.Rows, row => sheet.Lines[row]);
        return Narrow(
            new(sheet.Name, [.. columns.Select(column => new Column(column))], lines)
            {
                SetAside = [.. layout.Aside.Select(row => Aligned(row, columns))],
                Origin = sheet.Origin with { HeaderLines = layout.HeaderLines, EmptyRows = sheet.EmptyRows },
                Cells = sheet.Count <= MostRowsKept ? layout.Unturned ?? sheet : null,
                Doubts = roles.Doubts,
                FileProblems = problems,
            },
            options
        );
    }

    /// <summary>
    /// What reading with <paramref name="options"/> gives, from a table read with the same ones but no filter.
    /// </summary>
    internal static Table Narrow(Table whole, TableOptions options)
    {
        var table = Filter.Apply(whole.With(options));
        table.Origin = whole.Origin with { FilteredRows = whole.Count - table.Count };
        table.Problems =
        [
            .. table.Doubts.Select(doubt => doubt.Notice),
            .. table.Choices,
            .. Overflow(table),
            .. table.FileProblems,
            .. Audit.Of(table),
            .. table.Terms.Conflicts(),
        ];
        return table;
    }

    /// <summary>The mark that all the columns which show one agree on.</summary>
    private static DecimalMark? SharedDecimalMark(List<ColumnDraft> columns)
    {
        var marks = columns
            .Where(column => column.HoldsNumbers() && column.Survey.Points + column.Survey.Commas > 0)
            .Select(column => column.Survey.Mark)
            .Distinct()
            .ToList();
        return marks is [var only] ? only : null;
    }

    // A column with no header and no cell in any asset's row is only a margin.
    private static List<ColumnDraft> Drafts(Layout layout)
    {
        List<ColumnDraft> columns = [];
        foreach (var (position, raw) in layout.Sheet.Columns.Index())
        {
            raw.Close();
            var codes =
                layout.Sheet.Count <= MostRowsKept ? raw.Codes.Select(layout.Rows) : raw.Codes.Keep(layout.Rows);
            var column = new ColumnDraft(layout.Headers[position], position, raw, codes, layout);
            if (column.Header.Name != "" || column.Cells.Counts[0] < layout.Rows.Length)
                columns.Add(column);
        }
        if (layout.Groups is { } groups)
        {
            var name = columns.Exists(column => column.Header.Key == "group") ? "heading" : "group";
            columns.Add(new(Header.Read(name), position: null, groups, groups.Codes, layout));
        }
        return columns;
    }

    // A merged price may be that of each row or of them all, and the file does not say which.
    private static IEnumerable<Notice> MergedAmounts(Layout layout, List<ColumnDraft> columns)
    {
        var merged = layout
            .Sheet.MergedNumbers.Where(cell => IsAsset(cell.Row) && IsAsset(cell.Row - 1))
            .ToLookup(cell => (int?)cell.Column, cell => layout.Sheet.Lines[cell.Row]);
        foreach (var column in columns.Where(column => merged.Contains(column.Position) && column.HoldsAmounts))
        {
            var lines = merged[column.Position].ToList();
            var message = TextBook.Common["merged-amount", lines.Count, Audit.Few(lines.Select(line => $"{line}"))];
            yield return new("merged-amount", message, new(layout.Sheet.Name, lines[0], column.Title));
        }

        bool IsAsset(int row) => Array.BinarySearch(layout.Rows, row) >= 0;
    }

    // A title that stands in a margin moves to the first column.
    private static AsideRow Aligned(AsideRow row, List<ColumnDraft> columns)
    {
        var positions = columns.Select(column => column.Position).OfType<int>().ToList();
        var cells = positions.ConvertAll(position => row.Cells.ElementAtOrDefault(position) ?? "");
        var margin = row.Cells.Where((cell, position) => cell != "" && positions.BinarySearch(position) < 0).ToList();
        if (margin.Count > 0 && cells.Count > 0)
            cells[0] = string.Join(" ", [.. margin, cells[0]]).TrimEnd();
        return row with { Cells = cells };
    }

    // In a text file, a cell beyond the last header is the sign of a delimiter inside a cell, which shifts all after
    // it.
    private static IEnumerable<Notice> Overflow(Table table)
    {
        var beyond = table
            .Columns.Where(column => column.IsInFile)
            .Reverse()
            .TakeWhile(column => column.Heading.Name == "")
            .ToList();
        if (
            beyond.Count > 0
            && table.Origin is { Delimiter: not null, HeaderLines.Count: > 0 }
            && table.RowsWhere(row => beyond.Exists(column => column.Code(row) != 0)) is [_, ..] rows
        )
        {
            yield return Audit.About(table, rows, "extra-cells");
        }
    }
}
