using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

internal static class GridEdits
{
    /// <summary>Changes the grid of a step in one edit.</summary>
    public static Task EditGrid(this OpenCase open, Spot step, Action<GridDraft> change) =>
        open.Edit(text =>
        {
            var draft = new GridDraft(text, step);
            change(draft);
            return draft.Written();
        });
}
