using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Valuations;
using Otsenka.Wording;

namespace Otsenka.Reports.Checks;

/// <summary>Checks a valuation against each requirement of its report's profile.</summary>
internal static class Requirements
{
    private const int MostNames = 6;
    private static readonly Dictionary<string, Field> Keys = Case
        .Fields.Single(field => field.Key == "assignment")
        .Shape.Fields.ToDictionary(field => field.Key);

    private static TextBook Texts => Document.Texts;

    public static IEnumerable<ChecklistItem> Of(Valuation valuation)
    {
        var terms = valuation.Assignment ?? new();
        return Profiles
            .RequirementsOf(valuation.Report.Profile, valuation.Report.Form)
            .Where(requirement => Applies(requirement, valuation, terms))
            .Select(requirement => Check(requirement, valuation, terms))
            .Concat(ComparableEvidence.Of(valuation));
    }

    private static bool Applies(Requirement requirement, Valuation valuation, Assignment terms) =>
        requirement switch
        {
            Requirement.Liquidity => terms.PurposeKind == PurposeKind.Collateral,
            Requirement.KindOfValue or Requirement.Omitted => valuation.Conclusion.Unit.IsMoney,
            _ => true,
        };

    private static ChecklistItem Check(Requirement requirement, Valuation valuation, Assignment terms)
    {
        var key = Names.Kebab($"{requirement}");
        return requirement switch
        {
            Requirement.Subject => new(
                key,
                Texts["needs-subject"],
                valuation.Circumstances.Subject.Count > 0 || terms.Description is not null
            ),
            Requirement.Appraiser => Item(key, new Signers(terms).All.All(signer => signer.Name != "")),
            Requirement.Credentials => Item(key, new Signers(terms).All.All(IsQualified)),
            Requirement.Inspection => Item(key, terms.Inspection is not null || terms.InspectionRecord is not null),
            Requirement.Question => Item(key, terms.Question is not null || terms.Questions.Count > 0),
            Requirement.Answers => Lacking("assignment.questions", "needs-answers", UnansweredQuestions(terms)),
            Requirement.Accuracy when valuation.Interval is null => new(
                "steps",
                Accuracy.Title,
                IsPresent: false,
                Texts["needs-errors"]
            ),
            Requirement.Accuracy => new("steps", Accuracy.Title, IsPresent: true),
            Requirement.Sources => Lacking("steps", "needs-sources", UnsourcedInputs(valuation)),
            Requirement.SourceDates => Lacking("steps", "needs-dates", UndatedSources(valuation)),
            Requirement.Omitted => Lacking("assignment.omitted", "needs-reasons", UnexplainedOmissions(valuation)),
            _ => Item(key, IsFilled(Keys[key].ValueIn(terms))),
        };
    }

    private static bool IsFilled(object? value) => value is not (null or "" or IReadOnlyList<string> { Count: 0 });

    private static IEnumerable<Text> UnansweredQuestions(Assignment terms) =>
        terms
            .Questions.Where(question => question is { Answer: null, Results.Count: 0 })
            .Select(question => Text.Plain(question.Text));

    private static IEnumerable<Text> UnsourcedInputs(Valuation valuation) =>
        Evidence.Unsourced(valuation).Select(input => input.Figure.Label!.Name.Lower());

    private static IEnumerable<Text> UndatedSources(Valuation valuation) =>
        Evidence
            .Of(valuation)
            .Where(input => input.Origin is { Kind: OriginKind.Input, Source: not null, Date: null })
            .Select(input => input.Origin.Source!);

    private static IEnumerable<Text> UnexplainedOmissions(Valuation valuation) =>
        new Approaches(valuation)
            .LeftOut.Where(left => left.Reason is null)
            .Select(left => Texts.Term(left.Approach).Lower());

    private static ChecklistItem Item(string key, bool isPresent) =>
        new($"assignment.{key}", Keys[key].Label.Name, isPresent);

    private static bool IsQualified(Signatory signer) =>
        signer
            is { Credentials: not null }
                or { Education: not null, Speciality: not null, Experience: not null, Post: not null };

    private static ChecklistItem Lacking(string key, string title, IEnumerable<Text> names) =>
        new(key, Texts[title], !names.Any(), names.Any() ? Prose.Some(names, MostNames) : null);
}
