using Otsenka.Figures;
using Otsenka.Reports.Layout;

namespace Otsenka.Reports.Excel;

/// <summary>
/// Turns the figure tree into cell formulas. A figure is computed in the first cell that shows it, and every other cell
/// refers to that one. A figure that no cell shows gets a row, made by <paramref name="rowOf"/>, on the sheet
/// <paramref name="others"/>. Only a cell that moves one of the <paramref name="results"/> looks like an input.
/// </summary>
internal sealed class LiveFormulas(Sheet others, Func<Figure, SheetCell[]> rowOf, IReadOnlyList<Figure> results)
{
    // Excel takes 255 arguments, 64 nested functions and 8,192 characters in a formula.
    private const int MostArguments = 30,
        LongestPart = 200;
    private readonly Dictionary<Figure, Address> homes = new(SameInput.Comparer);
    private readonly HashSet<Figure> moving = new(results.SelectMany(result => result.Lineage()), SameInput.Comparer);

    /// <summary>Fills in the formulas of all cells that show figures.</summary>
    public void Link(IReadOnlyList<Sheet> sheets)
    {
        foreach (var sheet in sheets)
        {
            for (var row = 0; row < sheet.Rows.Count; row++)
                Settle(sheet, row);
        }
        foreach (var sheet in sheets.Append(others))
        {
            for (var row = 0; row < sheet.Rows.Count; row++)
                sheet.Rows[row] =
                [
                    .. sheet
                        .CellsIn(row)
                        .Select(placed => placed.Cell.Figure is null ? placed.Cell : Link(placed.At, placed.Cell)),
                ];
        }
    }

    private static string Sign(Operation operation) =>
        operation switch
        {
            Operation.Add => "+",
            Operation.Subtract or Operation.Negate => "-",
            Operation.Multiply => "*",
            Operation.Divide => "/",
            Operation.Power => "^",
            Operation.Floor => "INT",
            Operation.RoundTo => "ROUND",
            Operation.Equal => "=",
            Operation.NotEqual => "<>",
            Operation.Less => "<",
            Operation.LessOrEqual => "<=",
            Operation.Greater => ">",
            Operation.GreaterOrEqual => ">=",
            Operation.Mean => "AVERAGE",
            Operation.Deviation => "STDEVP",
            Operation.SampleDeviation => "STDEV",
            _ => $"{operation}".ToUpperInvariant(),
        };

    // An input is typed where it is first seen, under whatever name it has there.
    private void Settle(Sheet sheet, int row)
    {
        foreach (var (at, cell) in sheet.CellsIn(row))
        {
            if (cell.Figure is not { } figure)
                continue;
            var isFirstSeen = homes.TryAdd(figure, at);
            if (!isFirstSeen || figure.Renamings().Last().Operation != Operation.Leaf)
                continue;
            foreach (var name in figure.Renamings())
                homes.TryAdd(name, at);
        }
    }

    private SheetCell Link(Address at, SheetCell cell)
    {
        var figure = cell.Figure!;
        var leaf = cell.Figure!.Renamings().Last();
        if (homes[figure] != at)
            return cell with { Formula = homes[figure].From(at.Sheet) };
        if (leaf.Operation != Operation.Leaf)
            return cell with
            {
                Formula = Write(Term.Of(figure, atom => atom.Label is not null || homes.ContainsKey(atom)), at.Sheet),
            };
        if (homes[leaf] != at)
            return cell with { Formula = homes[leaf].From(at.Sheet) };
        if (leaf.IsConstant || cell.Look == Look.Amount)
            return cell;
        var isInput = leaf.Origin?.Kind != OriginKind.Solver && figure.Renamings().Any(moving.Contains);
        return cell with { Look = isInput ? Look.Input : Look.Constant };
    }

    // A comparison gives TRUE or FALSE in a spreadsheet, and 1 or 0 here.
    private string Write(Term term, Sheet sheet) =>
        term.Operation.IsComparison() ? $"IF({Spell(term, sheet)},1,0)" : Spell(term, sheet);

    private string Spell(Term term, Sheet sheet)
    {
        if (term.IsAtom)
            return Reference(term.Figure, sheet);
        var name = term.Operation switch
        {
            Operation.Add => "SUM",
            Operation.Multiply => "PRODUCT",
            _ => Sign(term.Operation),
        };
        if (RangeOf(term) is { } start)
            return $"{name}({start.Down(term.Parts.Count, sheet)})";
        var parts = term.Parts.Select((_, index) => Part(term, index, sheet)).ToList();
        return term.Operation switch
        {
            Operation.Negate => "-" + parts[0],
            Operation.Round => $"ROUND({parts[0]},0)",
            Operation.MidYear => $"DATE({parts[0]},7,1)",
            Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Divide or Operation.Power =>
                string.Join(Sign(term.Operation), parts),
            _ when term.Operation.IsComparison() => string.Join(Sign(term.Operation), parts),
            _ => $"{name}({string.Join(',', parts)})",
        };
    }

    // A constant that no cell shows is written into the formula.
    private string Reference(Figure figure, Sheet sheet)
    {
        if (homes.TryGetValue(figure, out var home))
            return home.From(sheet);
        if (!figure.IsConstant)
            return Place(figure).From(sheet);
        var number = Markup.Exact(figure.Value);
        return figure.Value < 0 ? $"({number})" : number;
    }

    private string Part(Term term, int index, Sheet sheet)
    {
        var part = term.Parts[index];
        var written = term.Operation == Operation.If && index == 0 ? Spell(part, sheet) : Write(part, sheet);
        if (written.Length > LongestPart && double.IsFinite(part.Figure.Value))
            return Place(part.Figure).From(sheet);
        return term.Brackets(index) || (term.Operation == Operation.Power && !part.IsAtom) ? $"({written})" : written;
    }

    // Where the operands stand one under another. If they are many and do not, they are put so.
    private Address? RangeOf(Term term)
    {
        if (
            term.Parts.Count < 3
            || term.Operation == Operation.If
            || !term.Parts.All(part => double.IsFinite(part.Figure.Value))
        )
            return null;
        if (
            homes.TryGetValue(term.Parts[0].Figure, out var first)
            && term.Parts.Index()
                .All(part => homes.GetValueOrDefault(part.Item.Figure) == first with { Row = first.Row + part.Index })
        )
        {
            return first;
        }
        if (term.Parts.Count <= MostArguments)
            return null;
        var start = Place(term.Parts[0].Figure);
        foreach (var part in term.Parts.Skip(1))
            Place(part.Figure);
        return start;
    }

    private Address Place(Figure figure)
    {
        others.Add(rowOf(figure));
        Settle(others, others.Rows.Count - 1);
        return others.CellsIn(others.Rows.Count - 1).First(placed => placed.Cell.Figure == figure).At;
    }
}
