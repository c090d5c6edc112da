using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using Otsenka.Figures;
using Otsenka.Web.Editing;
using Otsenka.Web.Pages.Grids;

namespace Otsenka.Web.Pages.Cases;

/// <summary>An open case: its outline, the form of one part, and the result.</summary>
public sealed partial class CaseEditor(IJSRuntime script) : IDisposable
{
    private readonly PeriodicTimer watch = new(TimeSpan.FromSeconds(1));
    private DotNetObjectReference<CaseEditor>? self;
    private Desk desk = null!;
    private Spot shown = Spot.Root.At("subject");
    private Figure? explained;
    private Spot? excluding;
    private string? sought;

    // The step whose other inputs are shown in place of its grid. Going anywhere makes a new spot, which ends that.
    private Spot? besideGrid;

    private bool ShowsGrid => !ReferenceEquals(besideGrid, shown) && GridScreen.Serves(Open, shown);

    [JSInvokable]
    public Task Undo(bool back) => back ? Open.Undo() : Open.Redo();

    [JSInvokable]
    public Task Paste(PastedCells cells) => desk.Paste(cells);

    /// <summary>A point of a step's chart was clicked.</summary>
    [JSInvokable]
    public void Pick(string step, Place place)
    {
        if (Open.Outcome.Step(step) is { } result && Open.ReasonFor(result, place) is { } reason)
            desk.AskReason(reason);
    }

    public void Dispose()
    {
        watch.Dispose();
        self?.Dispose();
    }

    protected override async Task OnInitializedAsync()
    {
        desk = new(
            spot => Change(() => excluding = spot),
            figure => Change(() => explained = figure),
            path => Change(() => GoTo(path))
        );
        while (await watch.WaitForNextTickAsync(CancellationToken.None) && !Stopping.IsCancellationRequested)
            await Open.Watch();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            self = DotNetObjectReference.Create(this);
            await script.InvokeVoidAsync("otsenka.attach", self);
        }
        if (Interlocked.Exchange(ref sought, null) is { } path)
            await script.InvokeVoidAsync("otsenka.goTo", path);
    }

    private void Change(Action change)
    {
        change();
        StateHasChanged();
    }

    private void GoTo(string path)
    {
        sought = path;
        shown = path.Split('.') switch
        {
            ["steps", var step, ..] => Spot.Steps.Named(step),
            ["assignment" or "report", ..] keys => Spot.Root.At(keys[0]),
            _ => Spot.Root.At("subject"),
        };
        besideGrid =
            path.Split('.') is ["steps", _, var input, ..] && !GridScreen.Inputs.Contains(input) ? shown : null;
    }
}
