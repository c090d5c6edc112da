using System.Globalization;
using Otsenka.Figures;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>
/// The report of a revalued register: its totals, its doubts, one row worked through, and the list of its assets.
/// </summary>
public static class RevaluationReport
{
    public static Document Of(Totals totals)
    {
        var texts = Document.Texts;
        var revaluation = totals.Revaluation;
        return new(
            texts["revaluation-title"],
            [
                new(
                    texts["market-outcome"],
                    [
                        new Note(totals.Headline()),
                        new Note(Text.Join(" ", revaluation.Terms)),
                        .. totals.ByGroup(),
                        .. totals.Corrections(),
                    ]
                ),
                new(
                    texts["revaluation-review"],
                    [
                        .. totals.Warnings.Select(warning => new Caution(warning)),
                        totals.NotesByKind(ForReader),
                        totals.MostDoubtful(ForReader),
                    ]
                ),
                .. WorkedExample(totals),
                new(texts["revaluation-assets"], [totals.Assets(), new Signature(texts["appraiser"], null)]),
            ]
        )
        {
            Subtitle = texts["market-source", Path.GetFileName(revaluation.Register.Name), revaluation.Date],
        };
    }

    private static Section[] WorkedExample(Totals totals)
    {
        if (totals.FirstValued is not { } row)
            return [];
        var register = totals.Revaluation.Register;
        var title = Document.Texts["revaluation-example", Text.Plain($"{register.Line(row)}")];
        var cells = register
            .Columns.Where(column => column.Text(row) != "")
            .Select(column => (Text.Plain(column.Title), InNotation(column, row)));
        var steps = totals.Revaluation.Explain(row).Select(step => new Section(step.Title, step.Exhibits));
        return [new(title, [new Facts([.. cells])]) { Parts = [.. steps] }];
    }

    // Only dates and amounts are rewritten: a code or an inventory number may look like a number too.
    private static Text InNotation(Column column, int row)
    {
        var typed = column.Text(row);
        if (column.Doubt is not null)
            return Text.Plain(typed);
        if (column.Kind == CellKind.Date && Typed.Date(typed) is { } date && date == column.Date(row))
            return Text.Of(date);
        var isPlainAmount = column.HoldsMoney && (column.IsStored(row) || typed.All(char.IsAsciiDigit));
        return isPlainAmount && double.TryParse(typed, CultureInfo.InvariantCulture, out var amount)
            ? Cell.Fixed(amount, double.IsInteger(amount) ? 0 : 2).Text
            : Text.Plain(typed);
    }

    private static Text ForReader(Notice note) => note.InReport ?? note.Cause.ByLabels();
}
