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
    private PastedSheet? sheet;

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

    internal int AddedAdjustments { get; private set; }

    /// <summary>How many empty properties of the subject were filled.</summary>
    internal int FilledProperties { get; private set; }

    /// <summary>What is doubtful in a pasted grid, or why its adjustments were not read.</summary>
    internal IReadOnlyList<Notice> Warnings { get; private set; } = [];

    /// <summary>The columns, lines and cells that went nowhere.</summary>
    internal List<string> Left { get; } = [];

    internal Notice? Refusal { get; private set; }

    /// <summary>False once the case has been edited further, or the paste undone or dismissed.</summary>
    internal bool IsCurrent => open.Text == after;

    // A sheet's adjustments have figures for its own offers alone, and would repeat those that are there.
    private bool IsIntoEmptyGrid =>
        Target.HoldsOffers && before.IsBlank(AdjustmentsSpot) && before.Root.ItemsAt(Target.Rows.Path).Count == 0;

    private Spot AdjustmentsSpot => Target.Rows.Parent!.At("adjustments");

    // The user may overrule the layout in which the grid was found.
    private PastedSheet? SheetInUse => Clip is { HasHeaders: true } && Clip.IsTurned == sheet?.IsTurned ? sheet : null;

    internal static RefusalException TooLarge() =>
        new(Workbench.Texts, "paste-too-large", null, TableImport.MostRows, PastedTable.MostColumns);

    internal Task Take(string[][]? cells) =>
        Apply(() =>
        {
            var clip = Clip.Of(cells, Target);
            sheet = IsIntoEmptyGrid ? SheetIn(clip) : null;
            Read(sheet is null ? clip : clip with { IsTurned = sheet.IsTurned, HasHeaders = true });
        });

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
        var text = attempt.Value ?? before;
        after = text;
        return open.Edit(_ => text, mark);
    }

    private void Read(Clip clip)
    {
        Clip = clip;
        Table = new([], []);
        Read(
            SheetInUse?.Offers(GridColumn.At(Target.Row, "name")!.Title.In(language)) ?? PastedTable.Of(clip, language)
        );
    }

    private PastedSheet? SheetIn(Clip clip)
    {
        try
        {
            var found = PastedSheet.Read(clip.Cells, PastedTable.OptionsFor(language));
            Warnings = found?.Warnings ?? [];
            return found;
        }
        catch (RefusalException unclear)
        {
            Warnings = clip.HasHeaders ? [unclear.Notice] : [];
            return null;
        }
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
            && SheetInUse is null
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
        AddedAdjustments = 0;
        FilledProperties = 0;
        if (count == 0)
            return before;
        return Target.Then(WithAdjustments(WithSubject(before.Change(Target.Rows, Nodes.Of(rows)))));
    }

    // The case's own subject stands. The paste adds what the case does not say.
    private CaseText WithSubject(CaseText text)
    {
        if (Table.Subject is not { } pasted)
            return text;
        if (!Target.HoldsOffers)
        {
            Left.Add(Workbench.Texts["grid-subject"].In(language));
            return text;
        }
        foreach (var column in pasted.Columns.Where(column => !column.IsEmpty))
        {
            var index = Array.FindIndex(Table.Columns, other => other.Read!.Letter == column.Read!.Letter);
            if (Columns.ElementAtOrDefault(index) is not { Shape: null } property)
                continue;
            var words = pasted.Words(column, 0, property, before.Root.TypedAt("currency"), language);
            var known = property.ReadIn(text.Root["subject"]);
            if (known == "" && words != "")
            {
                text = text.Type(property.CellOf(Spot.Root.At("subject"), text), words);
                FilledProperties++;
            }
            else if (words != "" && !SayTheSame(known, words))
            {
                Left.Add(
                    Workbench.Texts["paste-of-subject", column.Title, Spelling.Excerpt(column.Cells[0])].In(language)
                );
            }
        }
        return text;
    }

    private static bool SayTheSame(string one, string other) =>
        Typed.Number(one) is { } number ? number == Typed.Number(other) : Spelling.Fold(one) == Spelling.Fold(other);

    private CaseText WithAdjustments(CaseText text)
    {
        var price = GridColumn.At(Target.Row, "price")?.Shape;
        var adjustments = SheetInUse?.Adjustments(price, before.Root.TypedAt("currency")) ?? [];
        AddedAdjustments = adjustments.Count;
        return adjustments is [] ? text : text.Put(AdjustmentsSpot, Nodes.Of(adjustments));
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
