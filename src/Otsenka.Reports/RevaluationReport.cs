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
        var (texts, revaluation) = (Document.Texts, totals.Revaluation);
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
                .. totals.FirstValued is not { } row
                    ? []
                    : new Section[]
                    {
                        new(
                            texts["revaluation-example", Text.Plain($"{revaluation.Register.Line(row)}")],
                            [new Facts(CellsOf(row))]
                        )
                        {
                            Parts =
                            [
                                .. revaluation.Explain(row).Select(step => new Section(step.Title, step.Exhibits)),
                            ],
                        },
                    },
            ]
        )
        {
            Subtitle = texts["market-source", Path.GetFileName(revaluation.Register.Name), revaluation.Date],
        };

        (Text, Text)[] CellsOf(int row) =>
            [
                .. revaluation
                    .Register.Columns.Where(column => column.Text(row) != "")
                    .Select(column => (Text.Plain(column.Title), Text.Plain(column.Text(row)))),
            ];
    }
}
