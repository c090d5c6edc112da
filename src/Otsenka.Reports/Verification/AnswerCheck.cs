using System.Globalization;
using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>A place where a report states another answer than its case gives.</summary>
/// <param name="Text">What is stated, and what should be.</param>
/// <param name="Figure">The figure, where another way to calculate it could be the cause.</param>
/// <param name="Stated">What the report gives for that figure.</param>
internal sealed record Discrepancy(Text Text, Figure? Figure = null, string? Stated = null);

/// <summary>Reads each headline and inline answer of a report as meaning, and sets it beside the case.</summary>
internal sealed partial class AnswerCheck(
    Valuation valuation,
    ExpectedAnswers answers,
    Language language,
    bool isSameVersion
)
{
    public List<Discrepancy> Differences { get; } = [];

    /// <summary>The figure of each statement that was found, right or wrong.</summary>
    public List<Figure> Found { get; } = [];

    /// <summary>The figures that the report somewhere states rightly.</summary>
    public List<Figure> Confirmed { get; } = [];

    private static TextBook Texts => Document.Texts;

    public static bool IsMark(string name) => Mark().IsMatch(name);

    public static bool IsAmountMark(string name) => KindOfMark(name) is "value" or "words" or "step";

    public void Check(Printed report)
    {
        var lines = report.Lines.Where(line => line.IsAnswer && line.Text != "").ToList();
        for (var at = 0; at < lines.Count; )
        {
            var lead = Take(Voice.Finding, lines.Count);
            var amount = Take(Voice.Amount, 1);
            var words = Take(Voice.Words, lines.Count);
            Check(lead, amount, words);

            string Take(Voice voice, int most)
            {
                var start = at;
                while (at < lines.Count && at - start < most && lines[at].Voice == voice)
                    at++;
                return string.Join(' ', lines[start..at].Select(line => line.Text));
            }
        }
        var inline = report.Marks.Find(mark => KindOfMark(mark.Name) == "value").Text;
        foreach (var (name, text) in report.Marks)
            CheckMark(Mark().Match(name), text, inline ?? "");
    }

    private static string KindOfMark(string name) => Mark().Match(name).Groups["kind"].Value;

    private void Check(string lead, string amount, string words)
    {
        if (amount == "")
        {
            Differences.Add(new(Texts["differs-no-amount", lead == "" ? words : lead]));
            return;
        }

        // Which answer it is follows from its name; the amount only settles between like names.
        var claims = new Claims(lead);
        var answer = answers
            .Worded.OrderByDescending(answer => claims.Likeness(answer.Claims))
            .ThenByDescending(answer => Agrees(amount, answer.Figure))
            .ThenByDescending(answer => answer.Claims.WithVat == claims.WithVat)
            .First();
        Found.Add(answer.Figure);
        CheckClaims(lead, claims, answer);
        CheckAmount(amount, answer.Figure);
        if (words != "")
            CheckWords(words, amount, answer.Figure);
    }

    private void CheckClaims(string lead, Claims stated, Answer answer)
    {
        var due = answer.Claims;
        if (stated.Dates != due.Dates)
            Differences.Add(new(Texts["differs-date", lead, valuation.Circumstances.Date]));
        if (stated.Kinds != due.Kinds || (due.Kinds == "" && due.Stems.Count > 0 && stated.Likeness(due) == 0))
            Differences.Add(new(Texts["differs-kind", lead]));

        // Before amounts carried their own VAT, a report said of it only what the assignment did.
        var isAsAssigned = !isSameVersion && stated.WithVat == valuation.Assignment?.VatIncluded;
        if (stated.WithVat != due.WithVat && !(isAsAssigned && stated.WithVat is null))
            Differences.Add(new(Texts["differs-vat", lead], isAsAssigned ? answer.Figure : null, lead));
        var rate = PrintedInOffice.Number(stated.VatRate);
        var rates = answers.Worded.Select(other => PrintedInOffice.Number(other.Claims.VatRate)).OfType<double>();
        if (rate is not null && !rates.Contains(rate.Value))
            Differences.Add(new(Texts["differs-vat", lead]));
    }

    private void CheckAmount(string amount, Figure figure)
    {
        if (Agrees(amount, figure))
        {
            Confirmed.Add(figure);
            return;
        }
        var isLikeAmount = StatedNumber.Read(amount, language)?.HasUnitOf(figure, language) == true;
        Differences.Add(new(Texts["differs-amount", amount, figure], isLikeAmount ? figure : null, amount));
    }

    private void CheckWords(string words, string amount, Figure figure)
    {
        var spelt = StatedNumber.ReadWords(words, language);
        var isInUnit = spelt?.HasUnitOf(figure, language) == true;
        if (isInUnit && spelt!.States(figure))
        {
            Confirmed.Add(figure);
            return;
        }
        var spellsAmount = isInUnit && StatedNumber.Read(amount, language) is { } own && spelt!.Rounds(own.Value);
        Differences.Add(new(Texts["differs-amount", words, figure], spellsAmount ? figure : null, amount));
    }

    private void CheckMark(Match name, string text, string inlineValue)
    {
        var date = valuation.Circumstances.Date;
        switch (name.Groups["kind"].Value)
        {
            case "value":
                Found.Add(valuation.Conclusion);
                CheckAmount(text, valuation.Conclusion);
                break;
            case "words":
                Found.Add(valuation.Conclusion);
                CheckWords(text, inlineValue, valuation.Conclusion);
                break;
            case "also":
                var sentence = Sentence().Match(text);
                var lead = sentence.Success ? sentence.Groups["lead"].Value : text;
                Check(lead, sentence.Groups["amount"].Value, sentence.Groups["words"].Value);
                break;
            case "date":
                if (!IsDate(text, Notation.Date(date, language)))
                    Differences.Add(new(Texts["differs-date", text, date]));
                break;
            case "step" when name.Groups["number"].Length > 0:
                var place = int.Parse(name.Groups["number"].Value, CultureInfo.InvariantCulture);
                if (valuation.Steps.ElementAtOrDefault(place - 1) is { } step)
                    CheckAmount(text, answers.Placeholders[$"step.{step.Name}"]!.Figure!);
                else
                    Differences.Add(new(Texts["differs-kind", text]));
                break;
            case var word when answers.Placeholders.Marked(word) is { } due:
                string[] lines = [.. due.Lines.SelectMany(line => line.Print(language).Split('\n'))];
                if (!lines.Any(line => WordedAnswers.Gist(line) == WordedAnswers.Gist(text)))
                    Differences.Add(new(Texts["differs-words", text, string.Join("; ", lines)]));
                break;
        }
    }

    private bool Agrees(string text, Figure figure) =>
        figure.Unit == Unit.Date
            ? IsDate(text, figure.Digits(language))
            : StatedNumber.Read(text, language) is { } number
                && number.States(figure)
                && number.HasUnitOf(figure, language);

    private static bool IsDate(string text, string date) => new Claims(text).Dates == new Claims(date).Dates;

    [GeneratedRegex("^otsenka_(?<kind>[a-z]+)(?<number>[0-9]{0,6})_")]
    private static partial Regex Mark();

    [GeneratedRegex(@"^(?<lead>.*): (?<amount>[^:(]*)(?: \((?<words>[^:]*)\)\.?)?$")]
    private static partial Regex Sentence();
}
