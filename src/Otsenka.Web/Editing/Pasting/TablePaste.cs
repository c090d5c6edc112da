using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Editing.Pasting;

/// <summary>
/// One paste into a table of a case. Reassigning a column redoes the paste on the case as it was before, so that it
/// stays one step to undo.
/// </summary>
public sealed class TablePaste
{
    private readonly string mark = $"paste-{Guid.NewGuid():N}";
    private readonly OpenCase open;
    private readonly Language language;
    private readonly CaseText before;
    private CaseText? after;

    internal TablePaste(OpenCase open, PasteTarget target, Language language)
    {
        this.open = open;
        this.language = language;
        Target = target;
        before = open.Text;
    }

    internal PasteTarget Target { get; }

    /// <summary>Null where the rows came from a file.</summary>
    internal Clip? Clip { get; private set; }

    internal PastedTable Table { get; private set; } = new([], []);

    /// <summary>Where each column went; null for one that was left.</summary>
    internal GridColumn?[] Columns { get; private set; } = [];

    internal int Added { get; private set; }

    internal int Changed { get; private set; }

    /// <summary>The columns, lines and cells that went nowhere.</summary>
    internal List<string> Left { get; } = [];

    internal Notice? Refusal { get; private set; }

    /// <summary>False once the case has been edited further, or the paste undone or dismissed.</summary>
    internal bool IsCurrent => open.Text == after;

    internal static RefusalException TooLarge() =>
        new(Workbench.Texts, "paste-too-large", null, TableImport.MostRows, PastedTable.MostColumns);

    internal Task Take(string[][]? cells) => Apply(() => Read(Clip.Of(cells, Target)));

    /// <summary>Takes the table in a file of the folder.</summary>
    internal Task Take(string file) => Apply(() => Read(PastedTable.Of(open.Folder.ReadTable(file, new()))));

    internal Task ReadAs(Clip clip) => Apply(() => Read(clip));

    internal Task Assign(int column, GridColumn? target) =>
        Apply(() =>
        {
            Columns = Array.ConvertAll(Columns, other => other?.Id == target?.Id ? null : other);
            Columns[column] = target;
        });

    internal IEnumerable<GridColumn> Choices(int column)
    {
        var own = Table.Columns[column].Read is { Heading.Key: null } read ? HeaderColumns.Own(read, Target) : null;
        return Target.Possible.UnionBy(new[] { Columns[column], own }.OfType<GridColumn>(), choice => choice.Id);
    }

    internal void Dismiss() => after = null;

    internal Task Undo()
    {
        var isMade = IsCurrent && after != before;
        Dismiss();
        return isMade ? open.Undo() : Task.CompletedTask;
    }

    private Task Apply(Action arrange)
    {
        var attempt = Attempt.Of(() =>
        {
            arrange();
            return Written();
        });
        Refusal = attempt.Refusal;
        var text = after = attempt.Value ?? before;
        return open.Edit(_ => text, mark);
    }

    private void Read(Clip clip)
    {
        Clip = clip;
        Table = new([], []);
        Read(PastedTable.Of(clip, language));
    }

    private void Read(PastedTable table)
    {
        Table = table;
        Columns = table.Table is null ? Unnamed() : Named();
        HashSet<string> taken = [];
        foreach (var (index, column) in Columns.Index().ToList())
        {
            if (column is not null && !taken.Add(column.Id))
                Columns[index] = null;
        }
    }

    private GridColumn?[] Named()
    {
        var columns = Array.ConvertAll(Table.Columns, column => HeaderColumns.Of(column.Read!, Target));

        // The corner of a turned table heads the names of its rows, whatever it says.
        if (
            Clip is { IsTurned: true }
            && Table.Columns is [{ Read: { Kind: CellKind.Text } corner }, ..]
            && !HeaderColumns.IsKnown(corner.Header, Target)
        )
            columns[0] = GridColumn.At(Target.Row, "name");
        return columns;
    }

    private GridColumn?[] Unnamed()
    {
        var isOneField =
            Table.Columns is [var only]
            && Target.Column is not null
            && (Target.Column.Key == "source" || !only.Cells.All(OfferColumns.IsLink));
        if (Target.HoldsOffers && !isOneField)
            return Array.ConvertAll(OfferColumns.Keys(Table.Columns, before.Root["subject"]), key =>
                key is null ? null : GridColumn.At(Target.Row, key)
            );
        GridColumn[] fromCursor = [.. Target.Shown.SkipWhile(column => column.Id != Target.Column?.Id)];
        return [.. Table.Columns.Select((_, index) => fromCursor.ElementAtOrDefault(index))];
    }

    private CaseText Written()
    {
        List<Node> rows = [.. before.Root.ItemsAt(Target.Rows.Path)];
        var first = AddsRows() ? rows.Count : Math.Min(Target.Number - 1, rows.Count);
        var count = Columns.Any(column => column is not null) ? Table.Count : 0;
        if (first + count > TableImport.MostRows)
            throw TooLarge();
        Changed = Math.Min(count, rows.Count - first);
        Added = count - Changed;
        rows.AddRange(Enumerable.Repeat(Nodes.Of(Array.Empty<(string, Node)>()), Added));
        Left.Clear();
        foreach (var (column, target) in Table.Columns.Zip(Columns))
        {
            if (target is not null)
                Write(column, target, rows, first);
            else if (!column.IsEmpty)
                Left.Add(column.Title);
        }
        Left.AddRange(Table.Aside.Select(line => Spelling.Excerpt(line)));
        return count == 0 ? before : Target.Then(before.Change(Target.Rows, Nodes.Of(rows)));
    }

    private void Write(PastedColumn column, GridColumn target, List<Node> rows, int first)
    {
        var currency = before.Root.TypedAt("currency");
        foreach (var (row, cell) in column.Cells.Index())
        {
            var words = Table.Words(column, row, target, currency, language);
            rows[first + row] = target.WriteIn(rows[first + row], words);
            if (words == "" && cell != "")
                Left.Add($"{column.Title}: {Spelling.Excerpt(cell)}");
        }
    }

    // Whole rows under headers go below the others. Anything else lands at the cursor, as in a spreadsheet.
    private bool AddsRows() =>
        Table.Table is not null
        && GridColumn.Required(Target.Row).All(needed => Columns.Any(column => column?.Id == needed.Id));
}
