using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing.Pasting;

/// <summary>The table of a case that is pasted into, and where the cursor stands in it.</summary>
/// <param name="Rows">Where its rows are written.</param>
/// <param name="Row">The shape of a row; null for a table of any columns.</param>
/// <param name="Shown">The columns on the screen.</param>
/// <param name="Number">The cursor's row, from 1.</param>
/// <param name="Column">The cursor's column.</param>
internal sealed record PasteTarget(
    Spot Rows,
    Shape? Row,
    IReadOnlyList<GridColumn> Shown,
    int Number,
    GridColumn? Column
)
{
    /// <summary>True for comparables, whose columns can be told by what they hold.</summary>
    public bool HoldsOffers { get; init; }

    /// <summary>What else must change in the case once the rows have.</summary>
    public Func<CaseText, CaseText> Then { get; init; } = text => text;

    public IEnumerable<GridColumn> Possible =>
        Shown.UnionBy(Row is null ? [] : GridColumn.Possible(Row), column => column.Id);
}
