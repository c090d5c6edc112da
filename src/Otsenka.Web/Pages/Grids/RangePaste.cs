namespace Otsenka.Web.Pages.Grids;

/// <summary>A range of cells laid over the grid from the cursor.</summary>
/// <param name="Cells">Those that fall where one can type.</param>
/// <param name="Left">Those that fall on a computed cell or past the edge.</param>
internal sealed record RangePaste(List<(GridLine Line, int Column, Action<GridDraft> Write)> Cells, List<string> Left)
{
    public static RangePaste Of(GridLayout layout, string firstLine, int firstColumn, string[][] range)
    {
        var paste = new RangePaste([], []);
        var top = layout.Lines.FindIndex(line => line.Id == firstLine);
        foreach (var (down, texts) in range.Index())
        {
            var line = layout.Lines.ElementAtOrDefault(top + down);
            var cells = line?.Cells.ToDictionary(cell => cell.Column) ?? [];
            foreach (var (across, text) in texts.Index())
            {
                var column = firstColumn + across;
                var typed = layout.Names.Written(text);
                if (cells.GetValueOrDefault(column)?.Write is { } write)
                    paste.Cells.Add((line!, column, draft => write(draft, typed)));
                else if (line?.Property is { } property && column > layout.Count)
                    paste.Cells.Add((line, column, draft => draft.Write(column, property, typed)));
                else if (text != "")
                    paste.Left.Add(text);
            }
        }
        return paste;
    }

    public void Write(GridDraft draft) => Cells.ForEach(cell => cell.Write(draft));
}
