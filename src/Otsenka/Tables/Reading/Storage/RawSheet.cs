using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>
/// The rows of a file or a sheet that hold anything, titles and totals among them, within <see cref="TableLimits"/>.
/// </summary>
internal sealed class RawSheet(string name, TableOrigin origin)
{
    private readonly Dictionary<(int Row, int Column), int> widths = [];
    private bool filled;

    public string Name { get; } = name;

    public TableOrigin Origin { get; set; } = origin;

    public List<RawColumn> Columns { get; } = [];

    /// <summary>The number of each row in the file.</summary>
    public List<int> Lines { get; } = [];

    /// <summary>The outline level of each row that a workbook groups, by the row's number in the file.</summary>
    public Dictionary<int, int> Outline { get; } = [];

    /// <summary>The cells that start with a digit and only continue one merged from above.</summary>
    public List<(int Row, int Column)> MergedNumbers { get; } = [];

    /// <summary>What was doubtful in reading the file.</summary>
    public List<Notice> Problems { get; } = [];

    /// <summary>How many rows without a cell stand before the last that has one.</summary>
    public int EmptyRows { get; private set; }

    public int Count => Lines.Count;

    private int Skipped { get; set; }

    public void Add(int line, int column, ReadOnlySpan<char> text, bool isStored = false)
    {
        // Spaces alone make neither a row nor a column.
        if (text.Length == 0 || ((!filled || column >= Columns.Count) && Spelling.Trim(text).IsEmpty))
            return;
        if (text.Length > TableLimits.CellLength)
            throw new RefusalException(TextBook.Common, "cell-too-long", new(Name, line), TableLimits.CellLength >> 20);
        if (column >= TableLimits.Columns)
            throw new RefusalException(TextBook.Common, "too-many-columns", new(Name, line), TableLimits.Columns);
        while (Columns.Count <= column)
            Columns.Add(new());
        Columns[column].Set(Count, text, isStored);
        filled = true;
    }

    /// <summary>Notes how many columns a cell of the row that is being filled is merged over.</summary>
    public void NoteWidth(int column, long width)
    {
        if (Count < TableBuilder.MostRowsKept)
            widths[(Count, column)] = (int)Math.Min(width, TableLimits.Columns);
    }

    /// <summary>How many columns a cell takes. Known only in a sheet short enough for a table to keep.</summary>
    public int Width(int row, int column) => widths.GetValueOrDefault((row, column), 1);

    public void EndRow(int line, bool keepEmpty = false)
    {
        if (filled || keepEmpty)
        {
            Lines.Add(line);
            EmptyRows = Skipped;
            filled = false;
        }
        else
        {
            Skipped++;
        }
        if (Count > TableLimits.Rows || (long)Count * Columns.Count > TableLimits.Cells)
            throw new RefusalException(
                TextBook.Common,
                "table-too-long",
                new(Name),
                TableLimits.Rows,
                TableLimits.Cells
            );
    }

    /// <summary>A row's cells without the spaces around them.</summary>
    public string[] Row(int row) => [.. Columns.Select(column => Spelling.Trim(column[row]).ToString())];

    /// <summary>The first column in which the row holds anything.</summary>
    public int Lead(int row)
    {
        var column = 0;
        while (column < Columns.Count - 1 && Columns[column].Codes[row] == 0)
            column++;
        return column;
    }
}
