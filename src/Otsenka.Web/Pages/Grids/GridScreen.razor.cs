using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

/// <summary>An adjustment grid that is worked in as in a spreadsheet.</summary>
public sealed partial class GridScreen(IJSRuntime script) : IDisposable
{
    private DotNetObjectReference<GridScreen>? self;
    private GridDraft grid = null!;
    private GridLayout layout = null!;
    private (CaseText Text, Outcome Outcome)? laidOut;
    private GridColumn[] kept = [];
    private Opened? opened;
    private CellEdit? sought = new("price", 1, "");

    private enum Window
    {
        Offer,
        Adjustment,
        Property,
        Archive,
    }

    [CascadingParameter]
    public Desk Desk { get; set; } = null!;

    /// <summary>Asks for the step's ordinary form, which has its other inputs.</summary>
    [Parameter]
    public EventCallback ShowForm { get; set; }

    /// <summary>The inputs of the step that this screen edits.</summary>
    internal static string[] Inputs { get; } = ["comparables", "adjustments", "weights"];

    private string Title => Words(Open.Text.TitleOf(Spot.Key));

    /// <summary>True for a grid whose offers and adjustments are written in the case itself.</summary>
    public static bool Serves(OpenCase open, Spot step) =>
        step.Parent == Spot.Steps
        && open.Register is null
        && open.Typed(step.At("method")) == GridDraft.Method
        && Array.TrueForAll(["comparables", "adjustments"], key =>
            open[step.At(key)] is null or Scalar { Text: "" }
            || (open[step.At(key)] is Sequence list && list.Items.All(item => item is Mapping))
        );

    /// <summary>Writes what was typed, cleared or filled, as one edit.</summary>
    [JSInvokable]
    public Task Write(CellEdit[] edits)
    {
        LayOut();
        return Edit(draft =>
        {
            foreach (var edit in edits)
                layout.Editable(edit.Line, edit.Column)?.Write!(draft, layout.Names.Written(edit.Text.Trim()));
        });
    }

    [JSInvokable]
    public void Explain(string line, int column)
    {
        var cells = layout.Lines.Find(each => each.Id == line)?.Cells;
        if (cells?.FirstOrDefault(cell => cell.Column == column)?.Figure is { } figure)
            Desk.Explain(figure);
    }

    public void Dispose() => self?.Dispose();

    protected override void OnParametersSet() => LayOut();

    protected override bool ShouldRender()
    {
        LayOut();
        return base.ShouldRender();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            self = DotNetObjectReference.Create(this);
            await script.InvokeVoidAsync("otsenkaGrid.attach", self);
        }
        if (opened is null && Interlocked.Exchange(ref sought, null) is { } cell)
            await script.InvokeVoidAsync("otsenkaGrid.select", cell.Line, cell.Column);
    }

    // A property stays when its last cell is cleared, but not when the paste that brought it is corrected or undone.
    private void LayOut()
    {
        if (laidOut?.Text == Open.Text && ReferenceEquals(laidOut.Value.Outcome, Open.Outcome))
            return;
        laidOut = (Open.Text, Open.Outcome);
        grid = new(Open.Text, Spot);
        layout = new(grid, Spot, Open.Outcome.Step(Spot.Key), kept, Language, new(Open, Language));
    }

    private Task Edit(Action<GridDraft> change)
    {
        kept = layout.Properties;
        var work = Open.EditGrid(Spot, change);
        StateHasChanged();
        return work;
    }

    private Task Add(string kind)
    {
        var number = grid.Adjustments.Count + 1;
        var isForEach = kind is "condition" or "equipment" or "own" && layout.Count > 0;
        sought = new(GridLayout.LineOf(number), isForEach ? 1 : 0, "");
        if (kind == "own")
            opened = new(Window.Adjustment, number);
        return Edit(draft => draft.Adjustments.Add(UsualAdjustments.New(kind, draft, Language)));
    }

    private void AddProperty(string key)
    {
        opened = null;
        if (GridColumn.At(GridDraft.OfferShape, key.TrimStart(':')) is not { Key: not "" } column)
            return;
        kept = [.. layout.Properties, column];
        sought = new(column.Id, column.Shape is null ? 0 : 1, "");
        laidOut = null;
    }

    // Weights that were typed would contradict a rule that computes them.
    private Task Weigh(string rule) =>
        Open.Edit(text =>
        {
            var draft = new GridDraft(text.Type(Spot.At("weights"), rule), Spot);
            for (var number = 1; rule != "given" && number <= draft.Offers.Count; number++)
                draft.Write(number, GridDraft.Column("weight"), "");
            return draft.Written();
        });

    private void Close()
    {
        sought ??= opened switch
        {
            (Window.Offer, var number) => new(":head", number, ""),
            (Window.Adjustment, var number) => new(GridLayout.LineOf(number), -1, ""),
            _ => new("price", 1, ""),
        };
        opened = null;
    }

    /// <summary>Why this step has no value, in the grid's own terms: the first cell that is awaited, or the refusal.</summary>
    private Obstacle? Trouble()
    {
        if (Open.Outcome.Refusal is not { } refusal || !(refusal.Step == Spot.Key || Spot.Covers(refusal.Place?.Key)))
            return null;
        if (layout.Count == 0)
            return new(new("grid-empty", Workbench.Texts["grid-empty"]), Show: null, IsFault: false);
        foreach (var line in layout.Lines)
        {
            if (Array.Find(line.Cells, cell => cell.IsAwaited) is not { } cell)
                continue;
            var request = Workbench.Texts["grid-awaited", line.Title, cell.Hint ?? ColumnTitle(cell.Column)];
            return new(new("grid-awaited", request), () => sought = new(line.Id, cell.Column, ""), IsFault: false);
        }
        Action? show = refusal.Place?.Key is { } path ? () => Desk.GoTo(path) : null;
        return new(refusal, show, IsFault: !Open.Outcome.AwaitsInput);
    }

    private string ColumnTitle(int column) => column == 0 ? Say("grid-subject") : Say("grid-offer", column);

    private sealed record Opened(Window Window, int Number = 0);

    private sealed record Obstacle(Notice Notice, Action? Show, bool IsFault);
}
