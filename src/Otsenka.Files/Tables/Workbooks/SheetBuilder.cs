using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>Takes a sheet's cells row by row. Empty cells cost nothing, however far they lie.</summary>
internal sealed class SheetBuilder(RawSheet sheet, Workbook book)
{
    // About the least that a cell takes in a workbook, besides its text.
    private const int CellBytes = 8;

    // More than titles and a header take.
    private const int HeadingRows = 30;
    private readonly List<WorkbookCell> cells = [];

    // For each column, the last line down to which its cell is merged.
    private readonly List<long> lastLines = [];
    private readonly List<long> firstLines = [];
    private readonly List<long> widths = [];
    private bool isFilled;
    private int lastWritten;

    public RawSheet Sheet => sheet;

    /// <summary>The cells as they stand in the file; kept only for a workbook that is being copied.</summary>
    public List<PlacedCell> Placed { get; } = [];

    /// <summary>The number in the file of the row that is being filled.</summary>
    public long Line { get; private set; } = 1;

    /// <summary>How many rows hold anything.</summary>
    public int Count => sheet.Count;

    /// <summary>True just after the heading of a sheet whose other rows need not be read.</summary>
    public bool IsNeedless => Count == HeadingRows && book.IsNeedless?.Invoke(sheet, book.Wanted.SkipLast(1)) == true;

    /// <summary>Whether a cell merged from a row above takes this column.</summary>
    public bool IsCovered(long column) => column < lastLines.Count && lastLines[(int)column] >= Line;

    /// <summary>
    /// Puts a cell in the row. One merged down belongs to each of its rows that holds anything of its own. One
    /// merged across stays in its first column, and the sheet notes its width.
    /// </summary>
    public void Set(long column, WorkbookCell cell, long rowSpan = 1, long columnSpan = 1)
    {
        if (column >= TableLimits.Columns && !cell.IsBlank)
            throw new RefusalException(TextBook.Common, "too-many-columns", Here, TableLimits.Columns);
        if (column >= TableLimits.Columns || (cell.Text == "" && rowSpan == 1) || IsCovered(column))
            return;
        while (cells.Count <= column)
        {
            cells.Add(WorkbookCell.Empty);
            lastLines.Add(0);
            firstLines.Add(0);
            widths.Add(1);
        }
        cells[(int)column] = cell;
        firstLines[(int)column] = Line;
        widths[(int)column] = columnSpan;
        lastLines[(int)column] = rowSpan > 1 ? Line + rowSpan - 1 : 0;
        isFilled |= !cell.IsBlank;
    }

    /// <summary>Ends a row that stands <paramref name="times"/> times in the file.</summary>
    public void EndRow(int level = 0, long times = 1)
    {
        if (isFilled)
            Write(level, times);
        Advance(times);
    }

    /// <summary>Passes over the empty rows before this one.</summary>
    public void SkipTo(long line)
    {
        if (line < Line)
            throw new InvalidDataException();
        if (line > Line)
            Advance(line - Line);
    }

    private Place Here => new(sheet.Name, (int)Math.Min(Line, int.MaxValue));

    private void Advance(long rows)
    {
        Line += rows;
        isFilled = false;
        for (var column = 0; column < cells.Count; column++)
        {
            if (!IsCovered(column))
                cells[column] = WorkbookCell.Empty;
        }
    }

    private void Write(int level, long times)
    {
        if (Line + times - 1 > TableLimits.Rows)
            throw new RefusalException(TextBook.Common, "table-too-long", Here, TableLimits.Rows, TableLimits.Cells);
        double bytes = 0;
        foreach (var cell in cells)
            bytes += cell.Text == "" ? 1 : CellBytes + cell.Text.Length;
        book.Count(bytes * times + Line - lastWritten);

        while (lastWritten + 1 < Line)
            sheet.EndRow(++lastWritten);
        for (var time = 0; time < times; time++)
        {
            var line = ++lastWritten;
            for (var column = 0; column < cells.Count; column++)
            {
                sheet.Add(line, column, cells[column].Text, cells[column].IsStored);
                if (firstLines[column] < Line && cells[column].Text is [>= '0' and <= '9', ..])
                    sheet.MergedNumbers.Add((sheet.Count, column));
                if (widths[column] > 1 && cells[column].Text != "")
                    sheet.NoteWidth(column, widths[column]);
                if (book.Copied is not null && firstLines[column] == Line && cells[column].Text != "")
                {
                    var rows = Math.Max(1, lastLines[column] - Line + 1);
                    Placed.Add(new(line, level, column, cells[column], rows, widths[column]));
                }
            }
            sheet.EndRow(line);
            if (level > 0)
                sheet.Outline[line] = level;
        }
    }
}
