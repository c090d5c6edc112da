using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Tests.Figures;
using Otsenka.Wording;

namespace Otsenka.Tests.Methods;

/// <summary>
/// Runs a method as a user does, from YAML. Each run also checks that all it shows can be written in both languages and
/// adds up.
/// </summary>
internal static class Step
{
    /// <summary>
    /// Runs one step. <paramref name="inputs"/> and <paramref name="subject"/> are the inside of YAML braces.
    /// </summary>
    public static StepResult Run(
        string method,
        string inputs,
        string subject = "",
        string date = "2020-01-01",
        string currency = "USD"
    ) =>
        RunCase(
            $"steps:\n  step: {{ method: {method}, {inputs.ReplaceLineEndings("\n    ")} }}",
            subject,
            date,
            currency
        ).Steps[^1];

    /// <summary>Runs <paramref name="body"/>, which has <c>steps</c> and any other top-level keys.</summary>
    public static Valuation RunCase(
        string body,
        string subject = "",
        string date = "2020-01-01",
        string currency = "USD"
    ) =>
        Checked(
            CaseFile
                .Parse($"format: 1\ndate: {date}\ncurrency: {currency}\nsubject: {{ {subject} }}\n{body}", "case.yaml")
                .Run()
        );

    public static Notice Refuses(
        string code,
        string method,
        string inputs,
        string subject = "",
        string date = "2020-01-01"
    ) => Refuses(code, () => Run(method, inputs, subject, date));

    public static Notice Refuses(string code, Func<object> run)
    {
        var notice = Assert.Throws<RefusalException>(run).Notice;
        Assert.True(notice.Code == code, $"Refused with {notice.Code}: {notice.ToText()}");
        Reads(notice.ToText());
        return notice;
    }

    /// <summary>
    /// Asserts exactly these warnings; with none given, that there are none. The rows of a theory share inputs that
    /// some of them do not need, so "not-used" counts only where it is asked for.
    /// </summary>
    public static StepResult Warns(this StepResult step, params string[] codes)
    {
        var given = step.Warnings.Select(warning => warning.Code).Distinct();
        Assert.Equal(codes.Order(), given.Where(code => code != "not-used" || codes.Contains(code)).Order());
        return step;
    }

    /// <summary>Asserts the result.</summary>
    public static StepResult Gives(this StepResult step, double expected, double within = 0.005)
    {
        Assert.Equal(expected, step.Value.Value, within);
        return step;
    }

    /// <summary>Asserts a named output.</summary>
    public static StepResult Gives(this StepResult step, string output, double expected, double within = 0.005)
    {
        Assert.Equal(expected, step.Outputs[output].Value, within);
        return step;
    }

    public static Valuation Checked(Valuation valuation)
    {
        Reads(valuation.Warnings.Select(warning => warning.ToText()));
        foreach (
            var exhibit in valuation.Steps.SelectMany(step => step.Sheet.Exhibits).Concat(valuation.Accuracy.Exhibits)
        )
        {
            Reads(
                exhibit switch
                {
                    Line line => line
                        .Figure.Lineage()
                        .Select(figure => figure.Label?.Name ?? figure.Origin?.Source)
                        .OfType<Text>(),
                    Note note => [note.Text],
                    Grid grid =>
                    [
                        grid.Title,
                        .. grid.Columns,
                        .. grid.Rows.SelectMany(row => row.Cells).Select(cell => cell.Text),
                    ],
                    Chart chart =>
                    [
                        chart.Title,
                        chart.XAxis,
                        chart.YAxis,
                        .. chart.Series.Select(series => series.Name),
                    ],
                    _ => [],
                }
            );
            if (exhibit is Line shown)
                PrintedFormula.AssertReproduces(shown.Figure);
            if (exhibit is Grid table)
                Assert.All(table.Rows, row => Assert.Equal(table.Columns.Count, row.Cells.Count));
        }
        return valuation;
    }

    public static void Reads(params IEnumerable<Text> texts) =>
        Assert.All(texts.SelectMany(text => Enum.GetValues<Language>().Select(text.In)), words =>
            Assert.DoesNotMatch(@"NaN|Infinity|Otsenka\.\w|System\.", words)
        );
}
