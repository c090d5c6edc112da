using Otsenka.Figures;
using Otsenka.Registers;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>
/// The report of a revalued register: its totals, its doubts, and one row worked through. The rows are in the register.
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
                        totals.NotesByKind(),
                        totals.MostDoubtful(),
                    ]
                ),
                .. WorkedExample(totals),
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
            .Select(column => (Text.Plain(column.Title), Text.Plain(column.Text(row))));
        var steps = totals.Revaluation.Explain(row).Select(step => new Section(step.Title, step.Exhibits));
        return [new(title, [new Facts([.. cells])]) { Parts = [.. steps] }];
    }
}
