using Otsenka.Figures;

namespace Otsenka.Web.Pages.Grids;

/// <summary>A line of the grid on the screen.</summary>
/// <param name="Id">By which the browser names it.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Style">Its class in the style sheet.</param>
/// <param name="Cells">From the left.</param>
internal sealed record GridLine(string Id, string Title, string Style, GridCell[] Cells)
{
    /// <summary>The property of the offers that it holds.</summary>
    public Editing.GridColumn? Property { get; init; }

    /// <summary>The number of the adjustment that it holds, from 1.</summary>
    public int? Adjustment { get; init; }
}

/// <summary>A cell in the subject's column, 0, or in that of the offer with this number.</summary>
internal sealed record GridCell(int Column, string Shown = "")
{
    public int Span { get; init; } = 1;

    /// <summary>What the user edits; null for a cell that is only read.</summary>
    public string? Typed { get; init; }

    public Action<GridDraft, string>? Write { get; init; }

    /// <summary>Its place in the case, by which a message finds it.</summary>
    public string? Path { get; init; }

    /// <summary>What to type here, or what the number is counted in.</summary>
    public string? Hint { get; init; }

    /// <summary>What a formula calls it.</summary>
    public string? Name { get; init; }

    /// <summary>True for an empty cell without which there is no value.</summary>
    public bool IsAwaited { get; init; }

    public Figure? Figure { get; init; }
}

/// <summary>What the user put into a cell.</summary>
public sealed record CellEdit(string Line, int Column, string Text);
