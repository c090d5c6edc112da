using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Otsenka.Tables;
using Otsenka.Tables.Classes;

namespace Otsenka.Methods.Cost;

/// <summary>
/// A reference table with codes and notes and without dates: ОКОФ, or a user's copy of it. It is indexed once, however
/// many rows of a register consult it.
/// </summary>
internal sealed class NotedTable
{
    private static readonly ConditionalWeakTable<Table, ConcurrentDictionary<string, NotedTable?>> Indexed = [];
    private static readonly string[] NoteWords =
    [
        .. Spelling.Words("note notes remark remarks примечание примечания прим"),
    ];
    private static readonly string[] GroupWords = [.. Spelling.Words("group группа группы")];
    private readonly CodeLayout layout;

    private NotedTable(CodeLayout layout, Column code, Column notes)
    {
        this.layout = layout;
        var table = layout.Table;
        var names = table.Columns.FirstOrDefault(column =>
            column.Heading.Key is "name" or "description" && column != notes
        );
        var parents = table.Origin.IsOkof ? table.Find("parent") : null;
        var groups = table.Columns.FirstOrDefault(column =>
            column != code && column != notes && Spelling.Words(column.Header).Exists(GroupWords.Contains)
        );
        ClassRow[] rows =
        [
            .. Enumerable
                .Range(0, table.Count)
                .Select(row => new ClassRow(
                    Cell(code, row),
                    Cell(names, row),
                    Cell(parents, row),
                    int.TryParse(Cell(groups, row), out var group) ? group : null,
                    Cell(notes, row),
                    row
                )),
        ];

        // The last group has no longest life, and is a link all the same.
        Classifier = new(rows, row => table.Origin.IsOkof ? row.Group is not null : EntryOf(row) is not null);
    }

    public Classifier Classifier { get; }

    /// <summary>Null where the table is of another kind.</summary>
    public static NotedTable? Of(Table table, string? column) =>
        Indexed
            .GetOrCreateValue(table)
            .GetOrAdd(column ?? "", _ =>
                NotesOf(table) is { } notes
                && CodeLayout.Of(table, column, true)
                    is { Code: { } code, Date: null, Values: [{ Period: null }] } layout
                    ? new(layout, code, notes)
                    : null
            );

    /// <summary>The note in a line of any table; empty where there is none.</summary>
    public static string NoteIn(Table table, int? line) =>
        NotesOf(table) is { } notes && table.RowsWhere(row => table.Line(row) == line) is [var found, ..]
            ? Cell(notes, found)
            : "";

    public Column Values => layout.Values[0].Column;

    public CodeEntry? EntryOf(ClassRow row) => layout.Entries(row.Position).FirstOrDefault();

    private static Column? NotesOf(Table table) =>
        table.Columns.FirstOrDefault(column => Spelling.Words(column.Header).Exists(NoteWords.Contains));

    private static string Cell(Column? column, int row) =>
        column is null || column.State(row) == CellState.Missing ? "" : Spelling.Squeeze(column.Text(row));
}
