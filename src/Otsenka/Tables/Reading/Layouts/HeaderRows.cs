namespace Otsenka.Tables.Reading;

/// <summary>Finds the rows that head a table, under any titles.</summary>
internal sealed class HeaderRows
{
    /// <summary>How far down a header is looked for.</summary>
    public const int Depth = 40;

    /// <summary>After so many rows of data, no header is looked for.</summary>
    public const int MostDataRowsAbove = 3;

    private const int MostRows = 4;

    private static readonly HashSet<string> Sides = [.. Spelling.Words("дебет кредит дт кт debit credit")];

    // What 1С groups by. Each stands in the header in a row of its own, over the columns of the assets.
    private static readonly HashSet<string> Levels =
    [
        .. (
            "счет|счет учета|субсчет|субконто|подразделение|организация|местонахождение|место хранения|МОЛ|ЦМО|КФО|КПС|"
            + "материально ответственное лицо|группа ОС|группа учета|группа учета ОС|амортизационная группа|"
            + "основные средства|номенклатура|склад|склады"
        )
            .Split('|')
            .Select(Spelling.Fold),
    ];

    private readonly RawSheet sheet;
    private readonly List<RowSketch> rows = [];

    /// <summary>Looks for the header, unless it is known to start at <paramref name="first"/>.</summary>
    public HeaderRows(RawSheet sheet, int? first = null)
    {
        this.sheet = sheet;
        for (var row = 0; row < Math.Min(Depth, sheet.Count); row++)
            rows.Add(new(sheet.Row(row)));
        var width = rows.Count == 0 ? 0 : rows.Max(row => row.Filled);
        if ((first ?? Likeliest(width)) is not { } main)
        {
            First = Math.Max(0, rows.FindIndex(row => row.Filled * 2 > width));
            End = First;
            return;
        }
        First = main;
        End = main + 1;
        Known = rows[main].Known;
        while (
            first is null
            && First > 0
            && End - First < MostRows
            && (NamesBlankColumnBelow(First - 1) || TellsApart(First - 1))
        )
            First--;
        while (End < rows.Count - 1 && End - First < MostRows && Continues(End))
            End++;
        if (first is not null)
            return;
        First = TopOfLevels() ?? First;
        End = EndOfLevels();
    }

    public int First { get; }

    /// <summary>The row after the header; equal to <see cref="First"/> where there is none.</summary>
    public int End { get; }

    /// <summary>How many usual headers its main row holds.</summary>
    public int Known { get; }

    /// <summary>Each column's header. A caption merged over several columns belongs to each of them.</summary>
    public List<Header> Read()
    {
        var parts = sheet.Columns.ConvertAll(_ => new List<string>());
        for (var row = First; row < End; row++)
        {
            if (row > First && row < End - 1 && IsLone(row) && sheet.Lead(row) == sheet.Lead(First))
                continue;
            var caption = "";
            for (var column = 0; column < parts.Count; column++)
            {
                var cell = rows[row].Cells[column];
                var hasLower = HasLower(row, column);
                caption = cell != "" || !hasLower ? cell : caption;
                if (
                    caption != ""
                    && !parts[column].Contains(caption)
                    && (row == First || !DistinctCells.IsGap(caption))
                )
                    parts[column].Add(End - First == 1 ? sheet.Columns[column][row] : caption);
                caption = hasLower ? caption : "";
            }
        }
        return parts.ConvertAll(WithoutLevel);
    }

    // The name of a level says nothing of the columns that it stands over.
    private static Header WithoutLevel(List<string> parts)
    {
        var whole = Header.Read(parts);
        var levels = parts.SkipLast(1).TakeWhile(IsLevel).Count();
        if (levels == 0)
            return whole;

        // The column of names holds the levels too, and keeps them in its title.
        var own = Header.Read(parts[levels..]);
        return own.Key is null or "name" or "id" ? own with { Text = whole.Text } : own;
    }

    private static bool IsLevel(string cell) => Levels.Contains(Spelling.Fold(cell));

    // Words in the row's first cell and nothing else, apart from cells that are merged with those above.
    private bool IsLone(int row) =>
        rows[row].Values == 0
        && Columns(row).Where(column => !IsMergedUp(row, column)).SequenceEqual([sheet.Lead(row)]);

    private bool IsMergedUp(int row, int column) => row > 0 && rows[row].Cells[column] == rows[row - 1].Cells[column];

    // Above the header and the names of levels, the rows that name the columns which it leaves blank.
    private int? TopOfLevels()
    {
        var top = First - 1;
        while (top >= 0 && IsLone(top) && TouchesNext(top))
            top--;
        if (top < 0 || (top == First - 1 && !IsLone(First)) || !TouchesNext(top))
            return null;
        var isMergedDown = Columns(top).Any(column => rows[top].Cells[column] == rows[First].Cells[column]);
        if (!isMergedDown && !NamesBlankColumn(top))
            return null;
        return top > 0 && NamesBlankColumnBelow(top - 1) ? top - 1 : top;
    }

    // Under the header, the names of levels and then the row that names the assets' own columns.
    private int EndOfLevels()
    {
        var end = End;
        while (end < rows.Count - 1 && IsLone(end) && TouchesNext(end - 1))
            end++;
        if (end > End && end < rows.Count - 1 && rows[end].Known > 0 && TouchesNext(end - 1) && NamesBlankColumn(end))
            return end + 1;

        // In a trial balance the assets have no columns of their own.
        var last = End;
        while (
            last < end && IsLevel(rows[last].Cells[sheet.Lead(last)]) && IsLevel(rows[First].Cells[sheet.Lead(last)])
        )
            last++;
        return last;
    }

    private bool NamesBlankColumn(int row) =>
        rows[row] is { Filled: > 1, Values: 0 }
        && Columns(row).Any(column => rows[First..End].TrueForAll(own => own.Cells[column] == "") && HoldsData(column));

    // Whether the header has another caption further down this column.
    private bool HasLower(int row, int column)
    {
        if (row + 1 >= End)
            return false;
        var lower = rows[row + 1].Cells[column];
        return lower == "" ? HasLower(row + 1, column) : lower != rows[row].Cells[column];
    }

    // The first wide row of words, unless another above the data holds more of the usual headers.
    private int? Likeliest(int width)
    {
        int? best = null;
        var dataRows = 0;
        for (var row = 0; row < rows.Count && dataRows < MostDataRowsAbove; row++)
        {
            var sketch = rows[row];
            var isWide = sketch.Filled * 2 > width;
            var isBetter = best is { } rival
                ? sketch.Known > Math.Max(1, rows[rival].Known)
                : MayBeHeader(sketch, isWide, dataRows);
            if (isBetter)
            {
                best = row;
                dataRows = 0;
            }
            else if (isWide && sketch.Values > 0 && sketch.Known == 0)
            {
                dataRows++;
            }
        }
        return best;
    }

    private static bool MayBeHeader(RowSketch row, bool isWide, int dataAbove) =>
        row.Known > 1
        || (
            isWide
            && (row.Values == 0 || row.NamesPeriods || (row.Known > 0 && row.Filled > 2))
            && (dataAbove == 0 || row.Known > 0)
        );

    // The row above names columns that the header leaves blank.
    private bool NamesBlankColumnBelow(int row) =>
        rows[row] is { Filled: > 1, Values: 0 }
        && TouchesNext(row)
        && Columns(row).Any(column => IsOpen(row + 1, column, row) && HoldsData(column));

    // The row above has a caption over each of two like runs of headers, as «На начало периода» and «На конец периода».
    private bool TellsApart(int row)
    {
        if (rows[row] is not { Filled: > 1, Values: 0 } || !TouchesNext(row))
            return false;
        return Columns(row)
            .Where(column => rows[row + 1].Cells[column] != "")
            .GroupBy(column => rows[row + 1].Cells[column], column => rows[row].Cells[column])
            .Any(captions => captions.Distinct().Count() > 1);
    }

    // The row below holds units and usual headers, or words that stand under a merged caption and over numbers.
    private bool Continues(int row)
    {
        var own = Columns(row).Where(column => rows[row].Cells[column] != rows[row - 1].Cells[column]).ToList();
        if (rows[row].Values > 0 || own.Count == 0 || !TouchesNext(row - 1))
            return false;
        var usual = own.Count(column => Header.Read(rows[row].Cells[column]).Key is not null);
        var units = own.Count(column =>
            Units.Read(Spelling.Words(rows[row].Cells[column])) is { } read
            && read != Units.None
            && HoldsValues(row, column)
        );

        // An account with no credits has no numbers under «Кредит».
        var sides = own.Count(column => Sides.Contains(Spelling.Fold(rows[row].Cells[column])));
        return (usual + units + sides) * 2 >= own.Count
            || own.Exists(column => rows[row - 1].Cells[column] == "" && own.Count > 1 && HoldsValues(row, column));
    }

    private IEnumerable<int> Columns(int row) =>
        Enumerable.Range(0, sheet.Columns.Count).Where(column => !DistinctCells.IsGap(rows[row].Cells[column]));

    private bool IsOpen(int row, int column, int other) =>
        rows[row].Cells[column] == "" || rows[row].Cells[column] == rows[other].Cells[column];

    private bool TouchesNext(int upper) =>
        sheet.Origin.Sheet is null || sheet.Lines[upper + 1] == sheet.Lines[upper] + 1;

    private bool HoldsData(int column) => rows.Skip(End).Any(row => row.Cells[column] != "");

    private bool HoldsValues(int under, int column) =>
        rows.Skip(under + 1).Any(row => RowSketch.IsValue(row.Cells[column]));
}
