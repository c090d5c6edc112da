using System.Collections.Concurrent;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>A user's table as it was understood: typed columns with their roles, and what was wrong in it.</summary>
public sealed class Table
{
    private readonly ConcurrentDictionary<string, bool> spelt = [];
    private int[] lines;
    private string[]? files;
    private AmountTerms? terms;
    private ConcurrentDictionary<string, Column?> found = [];
    private ConcurrentDictionary<string, Notice> choices = [];

    internal Table(string name, IReadOnlyList<Column> columns, int[] lines, string[]? files = null)
    {
        Name = name;
        Columns = columns;
        this.lines = lines;
        this.files = files;
    }

    /// <summary>The file as the user named it.</summary>
    public string Name { get; }

    public IReadOnlyList<Column> Columns { get; private set; }

    public int Count => lines.Length;

    /// <summary>What could not be read, or was read with doubt.</summary>
    public IReadOnlyList<Notice> Problems { get; internal set; } = [];

    /// <summary>The titles, group headings, totals and other rows that are no assets.</summary>
    public IReadOnlyList<AsideRow> SetAside { get; internal init; } = [];

    public TableOrigin Origin { get; internal set; } = new();

    /// <summary>The options that it was read with.</summary>
    public TableOptions Options { get; private set; } = new();

    /// <summary>The cells as the file has them, where they are few enough to be an appraiser's own grid.</summary>
    internal RawSheet? Cells { get; init; }

    /// <summary>The exchange rates, where the file is a central bank's.</summary>
    internal Lazy<PublishedRates>? Rates { get; set; }

    internal List<RoleDoubt> Doubts { get; init; } = [];

    /// <summary>The problems that do not depend on which rows are kept.</summary>
    internal List<Notice> FileProblems { get; init; } = [];

    /// <summary>For each name that was looked up and fits several columns, which one was taken.</summary>
    internal IEnumerable<Notice> Choices =>
        choices.OrderBy(choice => choice.Key, StringComparer.Ordinal).Select(choice => choice.Value);

    /// <summary>True where the rows come from several files.</summary>
    internal bool IsJoined => files is not null;

    /// <summary>In a table of one row, the make and model that its user gave in place of those in the cells.</summary>
    internal string? CorrectedName { get; private set; }

    internal AmountTerms Terms => terms ??= new(this);

    /// <summary>The column with this role, if there is one. Refuses where several claim it.</summary>
    public Column? this[Role role] =>
        Doubts.Find(doubt => doubt.Role == role) is { } doubted
            ? throw new RefusalException(doubted.Notice)
            : Columns.FirstOrDefault(column => column.Role == role);

    /// <summary>The column with this key or header, however it is spelt and in whichever language.</summary>
    public Column? Find(string name) => found.GetOrAdd(name, static (name, table) => table.Choose(name), this);

    /// <summary>True where some column has just this key or header, whatever the case and the spacing.</summary>
    internal bool IsSpelt(string name) =>
        spelt.GetOrAdd(name, static (name, table) => table.HasSpelling(Spelling.Fold(name)), this);

    /// <summary>The number of the row in the user's file, from 1.</summary>
    public int Line(int row) => lines[row];

    /// <summary>Where a row, or one of its cells, stands in the user's file.</summary>
    public Place PlaceOf(int row, Column? column = null) =>
        Origin.IsTransposed
            ? new(
                Name,
                column?.Line,
                string.Join(", ", ((string?[])[ColumnDraft.Letters(lines[row] - 1), column?.Title]).OfType<string>())
            )
            : new(FileOf(row), lines[row], column?.Title);

    /// <summary>The given rows only, in the given order.</summary>
    public Table Select(int[] rows)
    {
        var selected = (Table)MemberwiseClone();
        selected.Columns = [.. Columns.Select(column => column.Select(rows))];
        selected.lines = Array.ConvertAll(rows, Line);
        selected.files = files is null ? null : Array.ConvertAll(rows, FileOf);
        selected.found = [];
        selected.terms = null;
        return selected;
    }

    internal Table RowCalled(int row, string name)
    {
        var single = Select([row]);
        single.CorrectedName = name;
        return single;
    }

    internal string FileOf(int row) => files?[row] ?? Name;

    /// <summary>A row's number as text, with its file where there are several.</summary>
    internal string LineInFile(int row) =>
        IsJoined ? $"{lines[row]} ({Path.GetFileName(FileOf(row))})" : $"{lines[row]}";

    /// <summary>The same rows without the columns that have these keys.</summary>
    internal Table Without(IEnumerable<string> keys)
    {
        var copy = With(Options);
        copy.Columns = [.. Columns.ExceptBy(keys, column => column.Key)];
        return copy;
    }

    internal Table With(TableOptions options)
    {
        var copy = (Table)MemberwiseClone();
        copy.Options = options;
        copy.found = [];
        copy.choices = [];
        return copy;
    }

    /// <summary>The currency of an amount: as its cell says, or else its header, or else its row.</summary>
    internal string? CurrencyOf(Column column, int row) =>
        column.Role == Role.Price && Doubts.Find(doubt => doubt.Role == Role.Currency) is { } doubted
            ? throw new RefusalException(doubted.Notice)
            : Terms.CurrencyOf(column, row);

    /// <summary>True where no amount of a column is in another currency than this one, or than the first's.</summary>
    internal bool IsAllIn(Column column, string? currency)
    {
        var named = Enumerable
            .Range(0, Count)
            .Where(row => column.State(row) == CellState.Read)
            .Select(row => CurrencyOf(column, row))
            .OfType<string>()
            .Distinct()
            .ToList();
        return currency is null
            ? named.TrueForAll(one => named.TrueForAll(other => Currencies.Agree(one, other)))
            : named.TrueForAll(one => Currencies.Resolve(one, currency, _ => false) == currency);
    }

    /// <summary>
    /// Whether an amount includes VAT: as its cell says, or else its header, or else its row. Null where none does.
    /// </summary>
    internal bool? VatOf(Column column, int row) => Terms.VatOf(column, row);

    internal List<int> RowsWhere(Predicate<int> holds)
    {
        List<int> rows = [];
        for (var row = 0; row < Count; row++)
        {
            if (holds(row))
                rows.Add(row);
        }
        return rows;
    }

    private bool HasSpelling(string folded) =>
        Columns
            .SelectMany(column => new[] { column.Key, column.Header, column.Heading.Name, column.Heading.Key ?? "" })
            .Any(own => Spelling.Fold(own) == folded);

    private Column? Choose(string name)
    {
        var taken = Search(name);
        if (taken is not null && Namesakes.Of(this, name, taken) is [_, ..] others)
            choices.TryAdd(
                name,
                Namesakes.Told(Name, name, Namesakes.Described(taken), others.Select(Namesakes.Described))
            );
        return taken;
    }

    private Column? Search(string name)
    {
        var folded = Spelling.Fold(name);
        return Columns.FirstOrDefault(column => Spelling.Fold(column.Key) == folded)
            ?? Columns.FirstOrDefault(column => Spelling.Fold(column.Header) == folded)
            ?? (
                Header.Read(name).Key is { } key
                    ? Usual(key)
                    : Columns.FirstOrDefault(column => Spelling.Fold(column.Heading.Name) == folded)
                        ?? OnlyOpeningWith(folded)
            );
    }

    private Column? OnlyOpeningWith(string folded) =>
        Columns.Where(column => Spelling.Fold(column.Heading.Opening) == folded).ToList() is [var only] ? only : null;

    private Column? Usual(string key)
    {
        var role = Roles.Of(key);
        if (role != Role.Feature)
            return this[role];
        return Columns.FirstOrDefault(column => column.Key == key)
            ?? Columns.FirstOrDefault(column => column.Heading.Key == key);
    }
}
