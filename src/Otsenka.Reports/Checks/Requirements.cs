using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Valuations;
using Otsenka.Wording;

namespace Otsenka.Reports.Checks;

/// <summary>What each profile asks of a report. Most items are keys of the assignment.</summary>
internal static class Requirements
{
    // Kovalev, 8.2, with the inspection of 2.2 and the accuracy of 5.3.
    private const string General =
        "number report-date grounds purpose kind-of-value appraiser credentials standards subject rights inspection "
        + "assumptions omitted sources documents accuracy limits";

    // ФСО VI, items 7 and 8; ФСО № 9 adds liquidity for collateral.
    private const string FsoVi =
        "number report-date grounds purpose kind-of-value client appraiser credentials employer independence specialists "
        + "standards subject rights assumptions market liquidity omitted sources source-dates documents limits";

    // IVS 106 (2025), 30.6.
    private const string Ivs106 =
        "scope subject appraiser client purpose intended-users kind-of-value sources esg assumptions limits specialists "
        + "compliance report-date";

    // УПК art. 204, АПК art. 86 and ГПК art. 86.
    private const string Forensic =
        "number report-date examination-time place grounds client employer appraiser credentials undertaking question answers "
        + "documents present subject inspection sources";

    private const int MostNames = 6;
    private static readonly Dictionary<string, Field> Keys = Case
        .Fields.Single(field => field.Key == "assignment")
        .Shape.Fields.ToDictionary(field => field.Key);

    private static TextBook Texts => Document.Texts;

    public static IEnumerable<ChecklistItem> Of(Valuation valuation)
    {
        var (terms, forensic) = (valuation.Assignment ?? new(), valuation.Report.Form == ReportForm.Forensic);
        var keys = valuation.Report.Profile switch
        {
            ReportProfile.FsoVi => FsoVi,
            ReportProfile.Ivs106 => Ivs106,
            _ => forensic ? "" : General,
        };
        return $"{keys} {(forensic ? Forensic : "")}"
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Distinct()
            .Where(key =>
                key switch
                {
                    "liquidity" => terms.PurposeKind == PurposeKind.Collateral,
                    "kind-of-value" or "omitted" => valuation.Conclusion.Unit.IsMoney,
                    _ => true,
                }
            )
            .Select(key => Check(key, valuation, terms))
            .Concat(ComparableEvidence.Of(valuation));
    }

    private static ChecklistItem Check(string key, Valuation valuation, Assignment terms) =>
        key switch
        {
            "subject" => new(
                key,
                Texts["needs-subject"],
                valuation.Circumstances.Subject.Count > 0 || terms.Description is not null
            ),
            "appraiser" => Item(key, new Signers(terms).All.All(signer => signer.Name != "")),
            "credentials" => Item(key, new Signers(terms).All.All(IsQualified)),
            "inspection" => Item(key, terms.Inspection is not null || terms.InspectionRecord is not null),
            "question" => Item(key, terms.Question is not null || terms.Questions.Count > 0),
            "answers" => Lacking(
                "assignment.questions",
                "needs-answers",
                terms
                    .Questions.Where(question => question is { Answer: null, Results.Count: 0 })
                    .Select(question => Text.Plain(question.Text))
            ),
            "accuracy" => new(
                "steps",
                Accuracy.Title,
                valuation.Interval is not null,
                valuation.Interval is null ? Texts["needs-errors"] : null
            ),
            "sources" => Lacking(
                "steps",
                "needs-sources",
                Evidence.Unsourced(valuation).Select(input => input.Figure.Label!.Name.Lower())
            ),
            "source-dates" => Lacking(
                "steps",
                "needs-dates",
                Evidence
                    .Of(valuation)
                    .Where(input => input.Origin is { Kind: OriginKind.Input, Source: not null, Date: null })
                    .Select(input => input.Origin.Source!)
            ),
            "omitted" => Lacking(
                "assignment.omitted",
                "needs-reasons",
                new Approaches(valuation)
                    .LeftOut.Where(left => left.Reason is null)
                    .Select(left => Texts.Term(left.Approach).Lower())
            ),
            _ => Item(key, Keys[key].ValueIn(terms) is not (null or "" or IReadOnlyList<string> { Count: 0 })),
        };

    private static ChecklistItem Item(string key, bool isPresent) =>
        new($"assignment.{key}", Keys[key].Label.Name, isPresent);

    private static bool IsQualified(Signatory signer) =>
        signer
            is { Credentials: not null }
                or { Education: not null, Speciality: not null, Experience: not null, Post: not null };

    private static ChecklistItem Lacking(string key, string title, IEnumerable<Text> names) =>
        new(key, Texts[title], !names.Any(), names.Any() ? Prose.Some(names, MostNames) : null);
}
