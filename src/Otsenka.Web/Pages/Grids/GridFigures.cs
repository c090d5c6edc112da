using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods.Comparison;

namespace Otsenka.Web.Pages.Grids;

/// <summary>The figures that the method computed, by the key of their line and by column. None while it refuses.</summary>
internal sealed class GridFigures
{
    private readonly Dictionary<string, GridRow> lines = [];
    private readonly Dictionary<int, int> positions = new() { [0] = 1 };

    public GridFigures(StepResult? result)
    {
        if (result?.Inputs is not AdjustmentGrid grid)
            return;
        Value = result.Value;

        // The method's table has a heading, the subject, and the offers that it could read.
        foreach (var (index, row) in grid.Comparables.All.Index())
            positions[row.Number] = index + 2;
        foreach (var row in result.Sheet.Exhibits.OfType<Figures.Grid>().SelectMany(table => table.Rows))
        {
            if (row.Key is { } key)
                lines[key] = row;
        }
    }

    public Figure? Value { get; }

    public Figure? this[string line, int column] =>
        lines.TryGetValue(line, out var row) && positions.TryGetValue(column, out var at) ? row.Cells[at].Figure : null;

    /// <summary>Null where the method has no such line.</summary>
    public Text? TitleOf(string line) => lines.GetValueOrDefault(line)?.Cells[0].Text;
}
