using Microsoft.JSInterop;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables;
using Otsenka.Web.Editing;
using Otsenka.Web.Editing.Pasting;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Pages.Grids;

// What Ctrl+V brings: offers, a range of cells or a screenshot.
public sealed partial class GridScreen
{
    private const int MostNamed = 5;
    private TablePaste? pasted;
    private Told? told;

    /// <summary>
    /// Among the offers' properties, cells from outside are read as a table of offers. Elsewhere, and where
    /// <paramref name="isRange"/>, they land as they lie.
    /// </summary>
    [JSInvokable]
    public Task Paste(string line, int column, string[][]? cells, bool isRange)
    {
        LayOut();
        var at = layout.Lines.Find(each => each.Id == line);
        var isOnOffers = at is null || column < 0 || (at.Property is not null && column > 0);
        var isTable = !isRange && Attempt.Of(() => Clip.Of(cells, TargetAt(1, null))).Value is { HasHeaders: true };
        var isOfOffers = isOnOffers || (isTable && (layout.Count == 0 || at?.Property is not null));
        var work =
            !isRange && isOfOffers
                ? Start(Math.Max(1, column), at?.Property).Take(cells)
                : PasteRange(line, column, cells);
        StateHasChanged();
        return work;
    }

    [JSInvokable]
    public async Task PastePicture(int column, string type, IJSStreamReference picture)
    {
        var number = opened is (Window.Offer, var shown) ? shown : column;
        var saved =
            number < 1
                ? new(null, new("grid-picture-where", Workbench.Texts["grid-picture-where"]))
                : await Screenshots.Save(Open, number, type, picture, Language);
        if (saved.Value is { } file)
        {
            var work = Edit(draft => draft.Write(number, GridDraft.Column("screenshot"), file));
            Tell("good", Say("grid-picture-saved", number, file), canUndo: true);
            await work;
        }
        else
        {
            Tell("error", Words(saved.Refusal!.Message), canUndo: false);
        }
    }

    private PasteTarget TargetAt(int number, GridColumn? column) =>
        new(
            Spot.At("comparables"),
            GridDraft.OfferShape,
            [.. layout.Lines.Select(line => line.Property).OfType<GridColumn>()],
            number,
            column
        )
        {
            HoldsOffers = true,
            Then = text => new GridDraft(text, Spot).Written(),
        };

    private TablePaste Start(int number, GridColumn? column)
    {
        told = null;
        pasted = new(Open, TargetAt(number, column), Language);
        return pasted;
    }

    private Task PasteRange(string line, int column, string[][]? cells)
    {
        var range = Attempt.Of(() => Clip.Squared(cells));
        if (range.Value is null)
        {
            Tell("error", Words(range.Refusal!.Message), canUndo: false);
            return Task.CompletedTask;
        }
        var placed = RangePaste.Of(layout, line, column, range.Value);
        var before = Open.Text;
        var work = Edit(placed.Write);
        var words = Say("paste-cells", placed.Cells.Count);
        if (placed.Cells.Count > 0)
            words +=
                " " + Say("paste-cells-where", Quoted(placed.Cells.Select(cell => cell.Line.Title)), Columns(placed));
        if (placed.Left.Count > 0)
            words += " " + Say("paste-cells-left", placed.Left.Count, Quoted(placed.Left));
        Tell(placed.Left.Count > 0 ? "warning" : "good", words, Open.Text != before);
        return work;
    }

    private string Columns(RangePaste placed)
    {
        int[] ends = [placed.Cells.Min(cell => cell.Column), placed.Cells.Max(cell => cell.Column)];
        return string.Join(" — ", ends.Distinct().Select(ColumnTitle));
    }

    private string Quoted(IEnumerable<string> names) =>
        string.Join(", ", names.Distinct().Take(MostNamed).Select(name => Say("paste-quoted", Spelling.Excerpt(name))))
        + (names.Distinct().Count() > MostNamed ? "…" : "");

    private void Tell(string kind, string words, bool canUndo)
    {
        pasted = null;
        told = new(Open.Text, kind, words, canUndo);
        StateHasChanged();
    }

    /// <summary>A message that holds for as long as the case has this text.</summary>
    private sealed record Told(CaseText Text, string Kind, string Words, bool CanUndo);
}
