namespace Otsenka.Tables;

/// <summary>What the cells of a column hold.</summary>
public enum CellKind
{
    Text,
    Number,
    Date,
}

/// <summary>One column of a <see cref="Table"/>. Each distinct cell is stored and read once; rows point to it.</summary>
public sealed class Column
{
    private readonly int[] cells;
    private readonly DistinctCells distinct;

    internal Column(string header, string key, Role role, CellKind kind, int[] cells, DistinctCells distinct)
    {
        (Header, Key, Role, Kind) = (header, key, role, kind);
        (this.cells, this.distinct) = (cells, distinct);
    }

    /// <summary>The header as it was typed.</summary>
    public string Header { get; }

    /// <summary>The name that cases use: the role's, or for other columns the header in lower case without its unit.</summary>
    public string Key { get; }

    public Role Role { get; }

    public CellKind Kind { get; }

    /// <summary>The first spelling of each group of names.</summary>
    public IReadOnlyList<string> Groups => distinct.GroupNames;

    /// <summary>The cell as it was typed.</summary>
    public string Text(int row) => distinct.Texts[cells[row]];

    /// <summary>The cell in whole units (km, hours, money), a date as its day number, or NaN where it is missing or a placeholder.</summary>
    public double Number(int row) => distinct.Numbers[cells[row]];

    public DateOnly? Date(int row) => Kind == CellKind.Date && !double.IsNaN(Number(row)) ? DateOnly.FromDayNumber((int)Number(row)) : null;

    /// <summary>The index in <see cref="Groups"/> that all spellings of the cell share, or −1 where it is missing.</summary>
    public int Group(int row) => distinct.Groups[cells[row]];

    internal Column Select(int[] rows) => new(Header, Key, Role, Kind, Array.ConvertAll(rows, row => cells[row]), distinct);
}

/// <summary>The distinct cells of a column: as typed, as numbers, and by group of spellings.</summary>
internal sealed record DistinctCells(string[] Texts, double[] Numbers, int[] Groups, string[] GroupNames);
