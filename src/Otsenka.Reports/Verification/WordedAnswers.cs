using System.Text;
using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>
/// An expert's answers in words. No program can tell a rewording from a reversal, so they must stand word for word,
/// however they are punctuated and parted into paragraphs.
/// </summary>
internal sealed partial class WordedAnswers
{
    private readonly Language language;
    private readonly string text;

    // The lines by where their words begin in the text; a list's item also by where they begin after its number.
    private readonly Dictionary<int, PrintedLine?> starts = [];

    public WordedAnswers(Printed report, Language language)
    {
        this.language = language;
        var all = new StringBuilder();
        foreach (var line in report.Lines)
        {
            starts[all.Length + Gist(ItemNumber().Match(line.Text).Value).Length] = line;
            starts[all.Length] = line;
            all.Append(Gist(line.Text));
        }
        starts[all.Length] = null;
        text = $"{all}";
    }

    private static TextBook Texts => Document.Texts;

    /// <summary>The words, numbers and signs of a text, each followed by a space.</summary>
    public static string Gist(string text) =>
        string.Concat(
            Token()
                .Matches(Claims.WithPlainDates(Printed.Tidy(text)).ToLowerInvariant().Replace('ё', 'е'))
                .Select(token => token.Value + " ")
        );

    /// <summary>The answers that the report lacks. A template may have left out all of them together.</summary>
    public IEnumerable<Discrepancy> Differences(
        Valuation valuation,
        Printed fresh,
        bool hasTemplate,
        bool isSameVersion
    )
    {
        if (valuation is not { Report.Form: ReportForm.Forensic, Assignment: { } terms })
            return [];
        var asked = terms
            .Questions.Select(
                (question, index) =>
                    (
                        Lead: Texts["question-numbered", index + (terms.Question is null ? 1 : 2)].Print(language)
                            + $" {Print(question.Text)}",
                        Answer: Print(question.Answer ?? "")
                    )
            )
            .ToList();
        var leads = asked.Select(each => each.Lead).Append(Texts["other-findings-lead"].Print(language));
        if (hasTemplate && !leads.Any(lead => After(lead).Any()))
            return [];

        // Nothing may have been added between an answer and what followed it.
        var due = new WordedAnswers(fresh, language);
        var changed = asked
            .Where(each => each.Answer != "")
            .Select(each => (each.Answer, Whole: $"{each.Lead} {each.Answer}"))
            .Where(each =>
                !After(each.Whole).Any(next => !isSameVersion || due.After(each.Whole).Any(own => AreAlike(next, own)))
            )
            .Select(each => each.Answer);
        return changed
            .Concat(terms.OtherFindings.Select(Print).Where(finding => !After(finding).Any()))
            .Select(answer => new Discrepancy(Texts["differs-answer", answer]));
    }

    private static bool AreAlike(PrintedLine? one, PrintedLine? other) =>
        one is { IsAnswer: true } || Gist(one?.Text ?? "") == Gist(other?.Text ?? "");

    [GeneratedRegex(@"\p{L}+|\d+|[<>≤≥%]|[-−](?=\d)")]
    private static partial Regex Token();

    [GeneratedRegex(@"^\d+\. ")]
    private static partial Regex ItemNumber();

    private string Print(string words) => Text.Plain(words).Print(language);

    /// <summary>The line after each place where whole lines say just these words; null at the end.</summary>
    private IEnumerable<PrintedLine?> After(string words)
    {
        var gist = Gist(words);
        return starts
            .Keys.Where(start => starts.ContainsKey(start + gist.Length) && text.AsSpan(start).StartsWith(gist))
            .Select(start => starts[start + gist.Length]);
    }
}
