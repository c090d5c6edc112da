using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>The lines of a grid, whichever way the file has it turned.</summary>
/// <param name="Lines">In the file's order.</param>
/// <param name="Captions">For each position across, the cells that name it.</param>
/// <param name="Positions">For each position across, its row or column in the file, from 1.</param>
/// <param name="IsTurned">True where each comparable takes a column.</param>
internal sealed record SheetLines(List<SheetLine> Lines, string[][] Captions, int[] Positions, bool IsTurned)
{
    // Row numbers and margins may stand before the headings.
    private const int LastLabelColumn = 3;
    private static readonly WordPatterns UnitWords = new("ед единиц* unit units");

    /// <summary>Null where the sheet has no adjustments and no weights.</summary>
    public static SheetLines? Find(RawSheet sheet)
    {
        var columns = Enumerable.Range(0, Math.Min(LastLabelColumn + 1, sheet.Columns.Count));
        var column = columns.MaxBy(at => Merit(Down(sheet, at)));
        var row = Enumerable.Range(0, Math.Min(HeaderRows.Depth, sheet.Count)).MaxBy(at => Merit(sheet.Row(at)));
        var header = new HeaderRows(sheet);
        if (Merit(header.Read().Select(each => each.Text)) < Merit(sheet.Row(row)))
            header = new(sheet, row);
        var across = Merit(header.Read().Select(each => each.Text));
        var down = Merit(Down(sheet, column));
        return down > across ? Turned(sheet, column)
            : across > 0 ? Upright(sheet, header)
            : null;
    }

    private static IEnumerable<string> Down(RawSheet sheet, int column) =>
        Enumerable.Range(0, Math.Min(sheet.Count, TableLimits.Columns)).Select(row => sheet.Columns[column][row]);

    // A grid has a price, and an adjustment or a weight.
    private static int Merit(IEnumerable<string> labels)
    {
        var headings = labels.Where(label => label.Length is > 0 and < 200).ToList();
        var kinds = headings.ConvertAll(SheetLabel.KindOf);
        var own = kinds.Count(kind => kind is LineKind.Adjustment or LineKind.Weight or LineKind.AdjustedPrice);
        var hasPrice =
            kinds.Contains(LineKind.Price)
            || headings.Exists(label => Header.Read(SheetLabel.Unnumbered(label)).Hint == "price");
        return own == 0 ? 0 : own + (hasPrice ? TableLimits.Columns : 0);
    }

    private static SheetLines Upright(RawSheet sheet, HeaderRows header)
    {
        int[] rows =
        [
            .. Enumerable.Range(header.End, sheet.Count - header.End).Where(row => !NumbersLines(sheet.Row(row))),
        ];
        var merged = sheet.MergedNumbers.ToHashSet();
        var lines = header
            .Read()
            .Select(
                (heading, column) =>
                    new SheetLine(
                        heading.Text,
                        column + 1,
                        [.. rows.Select(row => Cell(sheet, FirstRowOf(row, column), column, heading.Text))]
                    )
            );
        string[][] captions = [.. rows.Select(row => sheet.Row(row).Where(cell => cell != "").Take(2).ToArray())];
        return new([.. lines], captions, Array.ConvertAll(rows, row => sheet.Lines[row]), IsTurned: false);

        // A number that is merged down is one cell, for every row that it spans.
        int FirstRowOf(int row, int column)
        {
            while (merged.Contains((row, column)))
                row--;
            return row;
        }
    }

    private static SheetLines Turned(RawSheet sheet, int labels)
    {
        int[] columns = [.. Enumerable.Range(labels + 1, sheet.Columns.Count - labels - 1)];
        var heads = HeadRows(sheet, labels);
        string[][] captions =
        [
            .. columns.Select(column =>
                heads.Select(row => sheet.Row(row)[column]).Where(cell => cell != "").ToArray()
            ),
        ];
        var units = Array.FindIndex(captions, caption =>
            caption.Any(cell => Spelling.Words(cell) is [var first, ..] && UnitWords.Has(first))
        );
        List<SheetLine> lines = [];
        for (var row = heads.Count == 0 ? 0 : heads[^1] + 1; row < sheet.Count; row++)
        {
            var cells = sheet.Row(row);
            if (NumbersLines(cells))
                continue;

            // A heading that is merged with the cell of its number stands to the left.
            var label =
                cells[labels] != ""
                    ? cells[labels]
                    : cells[..labels].LastOrDefault(cell => cell.Any(char.IsLetter)) ?? "";
            var unit = units < 0 ? "" : cells[columns[units]];
            if (unit.Any(letter => char.IsLetter(letter) || letter is '%' or '₽' or '$' or '€') && unit != label)
                label = $"{label}, {unit}";
            lines.Add(
                new(
                    label,
                    sheet.Lines[row],
                    [
                        .. columns.Select(column =>
                            Cell(sheet, row, column, $"{ColumnDraft.Letters(column)}, {label}") with
                            {
                                Span = sheet.Width(row, column),
                            }
                        ),
                    ]
                )
            );
        }
        return new(lines, captions, Array.ConvertAll(columns, column => column + 1), IsTurned: true);
    }

    // The first row that reaches across, unless it is an attribute already, and the rows that continue it.
    private static List<int> HeadRows(RawSheet sheet, int labels)
    {
        List<int> heads = [];
        for (var row = 0; row < sheet.Count; row++)
        {
            var cells = sheet.Row(row);
            var label = cells[labels];
            if (heads.Count > 0 && label != "" && label != sheet.Row(heads[0])[labels])
                break;
            if (heads.Count == 0 && cells.Skip(labels + 1).All(cell => cell == "" || cell == label))
                continue;
            var isAttribute =
                SheetLabel.KindOf(label) != LineKind.Attribute
                || Header.Read(label) is { Key: not (null or "name" or "id") } or { Hint: not null };
            if (heads.Count == 0 && isAttribute && !cells.Skip(labels + 1).Any(Transposition.IsSubject))
            {
                // A date or a remark may stand above the table.
                if (
                    SheetLabel.KindOf(label) == LineKind.Attribute
                    && cells.Skip(labels + 1).Count(cell => cell != "") == 1
                )
                    continue;
                break;
            }
            if (
                heads.Count == 0
                && sheet.Columns.Count - labels > 3
                && cells.Skip(labels + 1).Count(cell => cell != "") == 1
            )
                continue;
            heads.Add(row);
        }
        return heads;
    }

    // 1, 2, 3… under the header.
    private static bool NumbersLines(string[] cells) =>
        cells.Where(cell => cell != "").ToList() is { Count: > 3 } filled
        && filled.Index().All(cell => cell.Item == $"{cell.Index + 1}");

    private static GridSheetCell Cell(RawSheet sheet, int row, int column, string heading)
    {
        var cells = sheet.Columns[column];
        var place = new Place(sheet.Name, sheet.Lines[row], Spelling.Excerpt(heading.ReplaceLineEndings(" "), 80));
        return new(Spelling.Trim(cells[row]).ToString(), cells.Stored[cells.Codes[row]], place);
    }
}
