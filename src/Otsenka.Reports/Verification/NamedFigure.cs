using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>A figure that a report of any version prints under the name that the case has for it.</summary>
/// <param name="Line">The row, or the last line of the formula.</param>
/// <param name="Figures">Those of the case that bear the name.</param>
/// <param name="Stated">The cells of the row, or the end of the formula.</param>
internal sealed record NamedFigure(PrintedLine Line, IReadOnlyList<Figure> Figures, IReadOnlyList<string> Stated)
{
    /// <summary>The rows of tables and the formulas that name a figure.</summary>
    public static IEnumerable<NamedFigure> AllIn(Printed report, ExpectedAnswers answers, Language language)
    {
        var lines = report.Lines;
        for (var at = 0; at < lines.Count; at++)
        {
            var line = lines[at];
            var found = line.Voice == Voice.Lead ? OfFormula(lines, at, answers) : OfRow(line, answers);
            if (found?.Figures.Count > 0 && found.Stated.Any(text => StatedNumber.Read(text, language) is not null))
                yield return found;
        }
    }

    /// <summary>The figure that is stated, or null where none of that name is.</summary>
    public Figure? Match(Language language) =>
        Figures.FirstOrDefault(figure =>
            figure.Unit == Unit.Date
            || Stated.Any(text =>
                StatedNumber.Read(text, language) is { } number
                && number.Rounds(figure.Value)
                && (number.Unit == "" || !figure.Unit.IsMoney || number.HasUnitOf(figure, language))
            )
        );

    private static NamedFigure? OfFormula(List<PrintedLine> lines, int lead, ExpectedAnswers answers)
    {
        var last = lead;
        while (last + 1 < lines.Count && lines[last + 1].IsEquation)
            last++;
        return last == lead
            ? null
            : new(
                lines[last],
                [.. answers.Named[ExpectedAnswers.Key(lines[lead].Text)]],
                [lines[last].Text.Split('=', '≈')[^1]]
            );
    }

    private static NamedFigure? OfRow(PrintedLine row, ExpectedAnswers answers)
    {
        if (row.Cells.Count < 2)
            return null;
        var name = ExpectedAnswers.Key(row.Cells[0]);
        var titled = answers.Titled[name];
        var isResult = row.Cells.Count == 2 || answers.Named[ExpectedAnswers.Key(row.Cells[1])].Intersect(titled).Any();
        if (!isResult && !answers.Named.Contains(name))
            return null;

        // A symbol, such as V1, is no amount.
        var stated = row.Cells.Skip(1).Where(cell => cell != "" && !char.IsLetter(cell[0]));
        return new(row, [.. answers.Named[name], .. titled], [.. stated]);
    }
}
