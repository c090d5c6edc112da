using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

// The lines of the adjustments. In them the subject's column holds the one figure from which all the others follow.
internal sealed partial class GridLayout
{
    public static string LineOf(int adjustment) => $":adjustment-{adjustment}";

    // The offers' own factors come first, as in the method.
    private void AddAdjustments(GridColumn[] factors)
    {
        var last = factors.Length + grid.Adjustments.Count - 1;
        for (var stage = 0; stage <= last; stage++)
        {
            if (stage < factors.Length)
                Lines.Add(PropertyLine(factors[stage]) with { Style = "adjustment opens" });
            else
                AddAdjustment(stage - factors.Length, stage);
            var title = MethodTexts[stage == last ? "final-price-line" : "price-line", CurrencyName.Of(grid.Currency)];
            AddComputed($"after.{stage}", title, stage == last ? "strong" : "computed");
        }
    }

    private void AddAdjustment(int index, int stage)
    {
        var adjustment = grid.Adjustments[index];
        var title = adjustment.Title(stage + 1).In(language);
        if (adjustment.IsInPercent)
            title += ", %";
        else if (adjustment.Way == "amount")
            title += $", {Text.Of(CurrencyName.Of(grid.Currency)).In(language)}";
        var cells = Across(RateCell(index), number =>
            adjustment.Way is null || number > Count
                ? Computed($"by.{stage}", number)
                : FigureCell(index, stage, number)
        );
        Lines.Add(new(LineOf(index + 1), title, "adjustment opens", cells) { Adjustment = index + 1 });

        var width = Count + 2;
        var ofSource = Math.Max(1, width / 2);
        GridCell[] notes =
        [
            NoteCell(index, "reason", 0, width - ofSource),
            NoteCell(index, "source", width - ofSource, ofSource),
        ];
        Lines.Add(new($":reason-{index + 1}", Say("grid-reason-line"), "notes", notes));
        if (figures.TitleOf($"wear.{stage}") is { } wear)
            AddComputed($"wear.{stage}", wear);
    }

    private string PathOf(int index, params string[] path) =>
        $"{step.Dotted}.adjustments.{index + 1}.{string.Join('.', path)}";

    private GridCell NoteCell(int index, string key, int column, int span)
    {
        var written = grid.Adjustments[index].Node.TypedAt(key);
        return new(column, written)
        {
            Span = span,
            Typed = written,
            Hint = written == "" ? Say($"grid-hint.{key}") : null,
            Path = PathOf(index, key),
            Write = (draft, typed) =>
                draft.Adjustments[index] = new(draft.Adjustments[index].Node.WithTyped([key], typed)),
        };
    }

    private GridCell FigureCell(int index, int stage, int number)
    {
        var adjustment = grid.Adjustments[index];
        var written = adjustment.TypedFor(number);
        var cell = NumberCell(number, written, adjustment.IsInPercent, (draft, typed) =>
            draft.Adjustments[index] = draft.Adjustments[index].With(number, draft.Offers.Count, typed)
        );
        var computed = Computed($"by.{stage}", number);
        return cell with
        {
            Shown =
                !written.StartsWith('=') ? cell.Shown
                : computed.Figure is not null ? computed.Shown
                : IsUsed(number) ? "=…"
                : "",
            Path = adjustment.IsListed ? PathOf(index, [.. adjustment.Path, $"{number}"]) : null,
            IsAwaited = adjustment.IsListed && written == "" && IsUsed(number),
        };
    }

    private GridCell RateCell(int index)
    {
        var adjustment = grid.Adjustments[index];
        if (adjustment.Way is null)
            return InputCell(index);
        var formula = RateFormula.Of(adjustment);
        var written = adjustment.IsListed ? "" : adjustment.TypedFor(1);
        var cell = NumberCell(
            0,
            formula?.RateIn(written) ?? written,
            adjustment.IsInPercent || formula is not null,
            (draft, typed) =>
            {
                // The cell is empty beside a list, so that clearing a range over it must not clear the list.
                if (typed != "" || !draft.Adjustments[index].IsListed)
                    draft.Adjustments[index] = draft.Adjustments[index].WithAll(formula?.With(typed) ?? typed);
            }
        );
        return cell with
        {
            Shown = formula is null ? cell.Shown : cell.Shown.TrimEnd('%').TrimEnd(),
            Hint = Say($"grid-hint.{formula?.Property ?? "all"}"),
            Path = PathOf(index, adjustment.Way),
            IsAwaited = !adjustment.IsListed && written == "",
        };
    }

    private GridCell InputCell(int index)
    {
        var node = grid.Adjustments[index].Node;
        if (grid.Adjustments[index].MainInput is not { } path)
            return new(0);
        var cell = NumberCell(0, node.TypedAt(path), isPercent: false, (draft, typed) =>
            draft.Adjustments[index] = new(draft.Adjustments[index].Node.With(node.ValuePath(path), Nodes.Of(typed)))
        );
        return cell with
        {
            Hint = Say($"grid-hint.{path[^1]}"),
            Path = PathOf(index, path),
            IsAwaited = cell.Typed == "" && figures.Value is null,
        };
    }

    private GridCell NumberCell(int column, string written, bool isPercent, Action<GridDraft, string> write)
    {
        var typed = Names.Shown(isPercent ? PercentText.WithSign(written) : written);
        return new(column, CellText.Number(typed, language))
        {
            Typed = typed,
            Write = (draft, text) => write(draft, isPercent ? PercentText.Written(text) : text),
        };
    }
}
