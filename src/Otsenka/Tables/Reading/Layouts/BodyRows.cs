using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Parts the assets of a sheet from its titles, column numbers, group headings, totals and notes.</summary>
internal sealed class BodyRows
{
    private static readonly string[] TotalWords =
    [
        "итого",
        "итог",
        "всего",
        "общий итог",
        "разам",
        "усяго",
        "разом",
        "усього",
        "всього",
        "subtotal",
    ];
    private readonly RawSheet sheet;
    private readonly AsideKind?[] kinds;

    public BodyRows(RawSheet sheet, HeaderRows header, List<Header> headers)
    {
        this.sheet = sheet;
        kinds = new AsideKind?[sheet.Count];
        for (var row = 0; row < header.First; row++)
            kinds[row] = AsideKind.Title;
        var numbers = header.End < sheet.Count - 1 && NumbersColumns(sheet.Row(header.End)) ? header.End : -1;
        for (var row = header.End; row < sheet.Count; row++)
        {
            var lead = sheet.Lead(row);
            var opening = sheet.Columns[lead][row];
            kinds[row] =
                IsTotal(opening) ? AsideKind.Total
                : IsRule(opening) && Array.TrueForAll(sheet.Row(row), IsRule) ? AsideKind.Note
                : Repeats(row, lead, header.First, header.End) ? AsideKind.RepeatedHeader
                : numbers >= 0 && Repeats(row, lead, numbers, numbers + 1) ? AsideKind.ColumnNumbers
                : null;
        }
        if (headers.Count(known => known.Name != "") > 1)
        {
            var measures = PairedRows.Mark(sheet, headers, header.End, kinds);
            MarkNotes(header.End);
            PartRows.Mark(sheet, headers, header.End, kinds);
            if (!sheet.Origin.IsTransposed)
                MarkGroups(new(sheet, headers, Unmarked(header.End), measures), header.End);
        }
        Assets = Unmarked(header.End);
        for (var row = 0; row < sheet.Count; row++)
        {
            if (kinds[row] is { } kind)
                Aside.Add(
                    new(sheet.Lines[row], kind, sheet.Columns.ConvertAll(column => column[row]))
                    {
                        IsInferred = kind == AsideKind.Total && !IsTotal(sheet.Columns[sheet.Lead(row)][row]),
                    }
                );
        }
    }

    public int[] Assets { get; }

    public List<AsideRow> Aside { get; } = [];

    public RawColumn? Groups { get; private set; }

    public List<Notice> Problems { get; } = [];

    private int[] Unmarked(int first)
    {
        var rows = new List<int>(sheet.Count);
        for (var row = first; row < sheet.Count; row++)
        {
            if (kinds[row] is null)
                rows.Add(row);
        }
        return [.. rows];
    }

    private void MarkGroups(Ledger ledger, int first)
    {
        var headings = GroupHeadings.Find(ledger, Unmarked(first));
        headings.ForEach(row => kinds[row] = AsideKind.GroupHeading);
        List<int> totals = [.. Enumerable.Range(0, sheet.Count).Where(row => kinds[row] == AsideKind.Total)];
        var subtotals = new Subtotals(ledger, Unmarked(first), totals);
        foreach (var group in subtotals.Groups)
            kinds[group.Row] = group.Row == group.First ? AsideKind.GroupHeading : AsideKind.Total;
        if (subtotals.UnnamedTotal is { } total)
            kinds[total] = AsideKind.Total;

        var assets = Unmarked(first);
        Groups = GroupNames.Of(ledger, assets, headings, subtotals.Groups);
        if (StatedTotals.Check(ledger, assets, kinds, subtotals.Groups) is { } disagreement)
            Problems.Add(disagreement);
        if (subtotals.Doubtful is [var doubted, ..] doubtful)
        {
            var listed = Audit.Few(doubtful.Select(row => Audit.Described(sheet.Lines[row], sheet.Row(row))));
            var message = TextBook.Common["possible-subtotals", doubtful.Count, listed];
            Problems.Add(new("possible-subtotals", message, new(sheet.Name, sheet.Lines[doubted])));
        }
    }

    // 1, 2, 3…, perhaps after columns lettered А and Б.
    private static bool NumbersColumns(string[] cells)
    {
        List<string> numbers = [.. cells.Where(cell => cell != "").SkipWhile(cell => cell is "А" or "Б" or "В")];
        return numbers.Count > 2 && numbers.Index().All(cell => cell.Item == $"{cell.Index + 1}");
    }

    // "Total station" is an instrument, so the English word must stand alone or before "for".
    private static bool IsTotal(string cell)
    {
        var text = Spelling.Trim(cell);
        if (
            text.Length < 4
            || char.ToLowerInvariant(text[0]) is not ('и' or 'в' or 'о' or 'р' or 'у' or 's' or 't' or 'g')
        )
            return false;
        foreach (var word in TotalWords)
        {
            if (
                text.StartsWith(word, StringComparison.OrdinalIgnoreCase)
                && (text.Length == word.Length || !char.IsLetter(text[word.Length]))
            )
                return true;
        }
        return text.Contains("total", StringComparison.OrdinalIgnoreCase)
            && Spelling.Words(text) is ["total" or "totals"] or ["grand", "total"] or ["total", "for", ..];
    }

    // Dashes and the like, as in a ruled line.
    private static bool IsRule(string cell) =>
        cell is "" || (!char.IsLetterOrDigit(cell[0]) && !cell.Any(char.IsLetterOrDigit));

    private bool Repeats(int row, int lead, int first, int end)
    {
        for (var original = first; original < end; original++)
        {
            if (
                Spelling.Trim(sheet.Columns[lead][row]).SequenceEqual(Spelling.Trim(sheet.Columns[lead][original]))
                && Same(row, original)
            )
                return true;
        }
        return false;
    }

    private bool Same(int row, int other) => sheet.Row(row).AsSpan().SequenceEqual(sheet.Row(other));

    // Remarks and signatures: the last rows, if they hold words only and a total or a gap parts them from the assets.
    private void MarkNotes(int first)
    {
        var start = sheet.Count;
        while (start > first + 1 && kinds[start - 1] is null && IsRemark(new(sheet.Row(start - 1))))
            start--;
        var parted = false;
        for (var row = start; row < sheet.Count; row++)
        {
            var text = sheet.Columns[sheet.Lead(row)][row];
            parted |=
                kinds[row - 1] is AsideKind.Total or AsideKind.OtherMeasure
                || sheet.Lines[row] > sheet.Lines[row - 1] + 1
                || text is ['*' or '#', ..]
                || text.Contains(": ");
            kinds[row] = parted ? AsideKind.Note : null;
        }
    }

    private bool IsRemark(RowSketch row) =>
        row.Values == 0 && (row.Filled == 1 || row.Filled * 2 <= sheet.Columns.Count);
}
