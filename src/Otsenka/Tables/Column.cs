using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>What the cells of a column hold.</summary>
public enum CellKind
{
    Text,
    Number,
    Date,
}

/// <summary>What came of reading a cell.</summary>
public enum CellState : byte
{
    Read,

    /// <summary>Empty, or marked as unknown: <c>н/д</c>, <c>NA</c>, a dash.</summary>
    Missing,

    /// <summary>A number that stands for an unknown one: year 1000, a zero price, 999 999 km.</summary>
    Placeholder,

    /// <summary>Not the number or the date that its column holds.</summary>
    Unreadable,
}

/// <summary>
/// One column of a <see cref="Table"/>. Each distinct cell is stored and read once; rows point to it.
/// </summary>
public sealed class Column
{
    private Codes codes;

    internal Column(ColumnDraft draft)
    {
        codes = draft.Codes;
        Cells = draft.Cells;
        Heading = draft.Header;
        Key = draft.Key!;
        Role = draft.Role;
        Title = draft.Title;
        IsInFile = draft.Position is not null;
        IsChosen = draft.IsChosen;
        Line = draft.Line;
        Letter = IsInFile ? draft.Letter : null;
        var key = IsChosen ? Key : Heading.Key;
        HoldsMoney = Kind == CellKind.Number && (Role == Role.Price || draft.IsPrice || Vocabulary.IsMoney(key));
        MayHoldMoney =
            HoldsMoney
            || (
                Kind == CellKind.Number
                && Role is Role.Feature or Role.Ignored
                && Heading is { Key: null, Units.Measure: null }
            );
    }

    /// <summary>The header as it was typed.</summary>
    public string Header => Heading.Text;

    /// <summary>What messages call the column: its header on one line, or its letter where it has none.</summary>
    public string Title { get; }

    /// <summary>Its letter in a spreadsheet, by which options may also name it.</summary>
    public string? Letter { get; }

    /// <summary>
    /// The name that cases use: the role's, a usual feature's, or else the header in lower case without its unit.
    /// </summary>
    public string Key { get; }

    public Role Role { get; }

    public CellKind Kind => Cells.Kind;

    /// <summary>False for the column that is made of a register's group headings. It stands last.</summary>
    public bool IsInFile { get; }

    /// <summary>
    /// Why its cells have two readings. While there is a doubt, asking for a number or a date is refused.
    /// </summary>
    public Notice? Doubt => Cells.Doubt;

    /// <summary>The first spelling of each group of names.</summary>
    public IReadOnlyList<string> Groups => Cells.Groups.Names;

    internal Header Heading { get; }

    internal DistinctCells Cells { get; }

    /// <summary>
    /// The unit in which its numbers were typed. A column with a role holds them in that role's unit.
    /// </summary>
    internal string? Measure => Cells.Measure;

    internal bool IsChosen { get; }

    internal int? Line { get; }

    /// <summary>True in a joined table where some of the files lack the column.</summary>
    internal bool IsPartial { get; init; }

    /// <summary>True for a price, a book value or the like.</summary>
    internal bool HoldsMoney { get; }

    /// <summary>True also for numbers of which nothing is known, since a case may take them for an amount.</summary>
    internal bool MayHoldMoney { get; }

    /// <summary>The cell as it was typed.</summary>
    public string Text(int row) => Cells.Texts[codes[row]];

    /// <summary>
    /// True where a workbook held a number or a date. Its <see cref="Text"/> then has a decimal point, or is an ISO
    /// date.
    /// </summary>
    public bool IsStored(int row) => Cells.Stored[codes[row]];

    public CellState State(int row) => Cells.States[codes[row]];

    /// <summary>
    /// The cell in whole units (km, hours, money), a date as its day number, or NaN where it is missing or a
    /// placeholder.
    /// </summary>
    public double Number(int row) =>
        Doubt is { } doubt ? throw new RefusalException(doubt) : Cells.Numbers?[codes[row]] ?? double.NaN;

    public DateOnly? Date(int row) =>
        Kind == CellKind.Date && !double.IsNaN(Number(row)) ? DateOnly.FromDayNumber((int)Number(row)) : null;

    /// <summary>
    /// The index in <see cref="Groups"/> that all spellings of the cell share, or −1 where it is missing.
    /// </summary>
    public int Group(int row) => Cells.Groups.Of[codes[row]];

    internal int Code(int row) => codes[row];

    internal Column Select(int[] rows)
    {
        var selected = (Column)MemberwiseClone();
        selected.codes = codes.Select(rows);
        return selected;
    }
}
