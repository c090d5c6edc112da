using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>A user's table as it was understood: typed columns with their roles, and what was wrong in it.</summary>
public sealed class Table
{
    private readonly int[] lines;

    internal Table(string name, IReadOnlyList<Column> columns, int[] lines, IReadOnlyList<Notice> problems) =>
        (Name, Columns, this.lines, Problems) = (name, columns, lines, problems);

    /// <summary>The file as the user named it.</summary>
    public string Name { get; }

    public IReadOnlyList<Column> Columns { get; }

    public int Count => lines.Length;

    /// <summary>What could not be read, or was read with doubt.</summary>
    public IReadOnlyList<Notice> Problems { get; }

    /// <summary>The column with this role, if there is one.</summary>
    public Column? this[Role role] => Columns.FirstOrDefault(column => column.Role == role);

    /// <summary>The column with this key or header, however it is spelt.</summary>
    public Column? Find(string name)
    {
        var folded = Spelling.Fold(name);
        return Columns.FirstOrDefault(column => Spelling.Fold(column.Key) == folded)
            ?? Columns.FirstOrDefault(column => Spelling.Fold(column.Header) == folded);
    }

    /// <summary>The number of the row in the user's file, from 1.</summary>
    public int Line(int row) => lines[row];

    /// <summary>The given rows only, in the given order.</summary>
    public Table Select(int[] rows) =>
        new(Name, [.. Columns.Select(column => column.Select(rows))], Array.ConvertAll(rows, Line), Problems);
}
