using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary>
/// A valuation on the terminal: the conclusion, then what each step found. The formulas are in the report.
/// </summary>
internal static class ValuationSummary
{
    private const int MostGridRows = 20,
        WidestCell = 36;

    public static void Print(Valuation valuation, Terminal terminal)
    {
        if (valuation.Title is { } title)
            terminal.Print(title);
        var conclusion = valuation.Conclusion;
        terminal.Print(
            terminal.Say(
                "summary-conclusion",
                valuation.Concluding.Value.Label?.Name,
                valuation.Circumstances.Date,
                valuation.VatNote is { } vat ? Text.Join(", ", [conclusion.ToText(), vat]) : conclusion
            )
        );
        if (valuation.Interval is { } interval)
            terminal.Print(interval.ToText());
        foreach (var step in valuation.Steps)
        {
            terminal.Print();
            terminal.Print($"{step.Name}: {step.Title.In(terminal.Language)}");
            Print(step.Sheet.Exhibits, terminal);
        }
        terminal.Print();
        terminal.Print(Accuracy.Title);
        Print(valuation.Accuracy.Exhibits, terminal);
    }

    /// <summary>Prints notes, grids and figures in their order; neighbouring figures share their columns.</summary>
    public static void Print(IEnumerable<Exhibit> exhibits, Terminal terminal, int mostRows = MostGridRows)
    {
        List<string[]> figures = [];
        foreach (var exhibit in exhibits.Where(exhibit => exhibit is not Chart))
        {
            if (exhibit is Line { Figure: { Label: { } label } figure })
            {
                figures.Add([
                    $"{label.Name.In(terminal.Language)} {label.Index}",
                    figure.ToText().In(terminal.Language),
                ]);
                continue;
            }
            terminal.PrintColumns(figures, 1);
            figures.Clear();
            if (exhibit is Note note)
                terminal.PrintWrapped(note.Text.In(terminal.Language), indent: 2);
            else if (exhibit is Grid grid)
                Print(EvenDecimals.Of(grid), terminal, mostRows);
        }
        terminal.PrintColumns(figures, 1);
    }

    private static Grid WithoutEmptyColumns(Grid grid, Language language)
    {
        var filled = Enumerable
            .Range(0, grid.Columns.Count)
            .Where(column => grid.Rows.Any(row => row.Cells[column].Text.In(language) != ""))
            .ToList();
        var rows = grid.Rows.Select(row => new GridRow([.. filled.Select(column => row.Cells[column])]));
        return new(grid.Title, [.. filled.Select(column => grid.Columns[column])], [.. rows]);
    }

    private static void Print(Grid grid, Terminal terminal, int mostRows)
    {
        grid = WithoutEmptyColumns(grid, terminal.Language);
        var rows = grid.Rows.Take(mostRows).Select(row => Cells(row.Cells.Select(cell => cell.Text)));
        var numeric = Enumerable
            .Range(0, grid.Columns.Count)
            .Where(column => grid.Rows.Any(row => row.Cells[column].Number is not null));
        terminal.Print($"  {grid.Title.In(terminal.Language)}:");
        terminal.PrintColumns([Cells(grid.Columns), .. rows], rightAligned: [.. numeric]);
        if (grid.Rows.Count > mostRows)
            terminal.Print("  " + terminal.Say("summary-more-rows", grid.Rows.Count - mostRows));
        terminal.Print();

        string[] Cells(IEnumerable<Text> texts) =>
            [
                .. texts
                    .Select(text => text.In(terminal.Language))
                    .Select(cell => cell.Length > WidestCell ? cell[..(WidestCell - 1)] + "…" : cell),
            ];
    }
}
