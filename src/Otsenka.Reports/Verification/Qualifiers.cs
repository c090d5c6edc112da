using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Verification.WordedAnswers;

namespace Otsenka.Reports.Verification;

/// <summary>
/// The particulars that say which value is concluded: its kind, its premise and its VAT. They are found by their
/// names, since Word drops a bookmark whose whole text is typed over.
/// </summary>
internal static partial class Qualifiers
{
    private static TextBook Texts => Document.Texts;

    public static IEnumerable<Discrepancy> Differences(
        Printed saved,
        Printed fresh,
        Valuation valuation,
        Language language
    )
    {
        var own = fresh.Lines.Select(line => line.Text).ToHashSet();
        var edited = saved.Lines.Where(line => !own.Contains(line.Text)).ToList();
        return
        [
            .. OtherTerms<KindOfValue>(edited, fresh, language),
            .. OtherTerms<Premise>(edited, fresh, language),
            .. edited
                .Where(line => VatIn(Gist(line.Text)) is { } stated && stated == !valuation.WithVat)
                .Select(line => new Discrepancy(Texts["differs-vat", line.Text])),
        ];
    }

    // A firm may fill such a row in words of its own, so only another term of the same list contradicts the case.
    private static IEnumerable<Discrepancy> OtherTerms<T>(List<PrintedLine> edited, Printed fresh, Language language)
        where T : struct, Enum
    {
        var terms = Enum.GetValues<T>().Select(member => Gist(Texts.Term(member).Print(language))).ToHashSet();
        return from due in fresh.Lines.Where(NamesTerm)
            from line in edited.Where(NamesTerm)
            where Gist(line.Cells[0]) == Gist(due.Cells[0]) && Gist(line.Cells[1]) != Gist(due.Cells[1])
            select new Discrepancy(Texts["differs-words", line.Text, due.Cells[1]]);

        bool NamesTerm(PrintedLine line) => line.Cells is [_, var value] && terms.Contains(Gist(value));
    }

    private static bool? VatIn(string gist) =>
        VatIncluded().Match(gist) is { Success: true } match ? match.Groups[1].Value is "да" or "yes" : null;

    [GeneratedRegex(
        @"^(?:ндс (?:включен|учтен)(?: в стоимост[ьи])?|стоимость (?:включает|с учетом|с) ндс"
            + @"|vat (?:is )?included(?: in(?: the)? value)?|(?:the )?value includes vat) (да|нет|yes|no) $"
    )]
    private static partial Regex VatIncluded();
}
