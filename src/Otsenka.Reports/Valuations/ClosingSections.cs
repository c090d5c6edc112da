using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Checks;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Verification;
using Otsenka.Wording;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>The parts of a report that give the conclusion, and let a reader check it.</summary>
internal sealed class ClosingSections(Engagement engagement, bool embeds)
{
    private const int MostNames = 4,
        MostCautions = 3;

    private readonly StatedAnswers statements = new(engagement);

    private static TextBook Texts => Document.Texts;

    private Valuation Valuation => engagement.Valuation;

    /// <summary>The conclusion, and the further results that the case asks to state.</summary>
    public IEnumerable<Headline> Headlines() =>
        Valuation
            .AlsoStated.Where(result => !statements.IsConclusion(result))
            .Select(statements.Of)
            .Prepend(statements.Conclusion());

    /// <summary>How far the conclusion can be relied on, in brief.</summary>
    public Exhibit[] Reservations()
    {
        var warnings = Citing.Unanswered(Valuation.Warnings);
        return
        [
            .. Paragraph(Valuation.Interval is null ? null : Valuation.Accuracy.Statement),
            .. warnings.Take(MostCautions),
            .. Paragraph(
                warnings.Length > MostCautions ? Texts["more-warnings", warnings.Length - MostCautions] : null
            ),
        ];
    }

    public Section Conclusion() =>
        new(
            Texts["conclusion-title"],
            [.. Rounding(), .. Citing.Signed(Valuation.OwnWarnings), .. Unasked(), .. Closing("appraiser")]
        )
        {
            Name = "conclusion",
        };

    /// <summary>An expert's findings: each question again, with its answer.</summary>
    public Section Answers()
    {
        var questions = engagement.Terms.Questions;
        List<Exhibit> body = [.. Citing.Signed(Valuation.OwnWarnings)];
        foreach (var (index, question) in questions.Index())
        {
            body.Add(
                new Topical(Texts["question-numbered", index + engagement.FirstQuestion], Text.Plain(question.Text))
            );
            body.AddRange(Quote(question.Answer));
            body.AddRange(Valuation.Answered[index].Select(statements.Of));
            body.AddRange(Limits(Valuation.Answered[index]));
        }
        if (engagement.Terms.Question is { } single && questions.Count > 0)
            body.InsertRange(
                0,
                [new Topical(Texts["question-numbered", 1], Text.Plain(single)), statements.Conclusion()]
            );
        body.AddRange(Unasked(isConclusionStated: engagement.Terms.Question is not null && questions.Count > 0));
        body.AddRange(List("other-findings-lead", engagement.Terms.OtherFindings));
        return new(Texts[questions.Count > 0 ? "forensic-answers" : "forensic-answer"], [.. body, .. Closing("expert")])
        {
            Name = "conclusion",
        };
    }

    public Exhibit[] Rounding()
    {
        List<Figure> rounded = [.. statements.Roundings()];
        if (Valuation.Conclusion != Valuation.Concluding.Value)
            rounded.Insert(0, Valuation.Conclusion);
        return [.. rounded.Where(IsChanged).Select(figure => new Line(figure))];

        // "235 500 ≈ 235 500" would tell nothing.
        static bool IsChanged(Figure figure) =>
            Formula.Of(figure).Term.Atoms.First().Digits(Language.English) != figure.Digits(Language.English);
    }

    public Section Sources()
    {
        var valuation = engagement.Valuation;
        var isOpinion = valuation.Report.Form == ReportForm.Forensic;
        GridRow[] cited =
        [
            .. from input in Evidence.Of(valuation)
            where input.Origin.Source is not null
            group input by (Name: $"{input.Origin.Source}", input.Origin.Date) into same
            select GridRow.Of(same.First().Origin.Source, Citing.DateOf(same.First().Origin), NamesOf(same)),
            .. valuation.Files.Select(path => FileSource.Of(valuation, path)),
        ];
        return new(
            Texts["sources"],
            [
                new Grid(
                    Texts["sources-used"],
                    [Texts["given-source"], Texts["source-date"], Texts["source-for"]],
                    cited
                ),
                .. List("documents-lead", isOpinion ? [] : engagement.Terms.Documents),
                new Aside(Texts[embeds ? "carries-case" : "carries-nothing", CaseArchive.Version]),
            ]
        )
        {
            Name = "sources",
        };
    }

    // The conclusion and the further results, less those that have answered a question.
    private List<Exhibit> Unasked(bool isConclusionStated = false)
    {
        var isOpinion = Valuation.Report.Form == ReportForm.Forensic;
        List<Figure> stated = isOpinion ? [.. Valuation.Answered.SelectMany(results => results)] : [];
        List<Exhibit> body = [];
        if (!isConclusionStated && !stated.Exists(statements.IsConclusion))
        {
            body.Add(
                new Note(
                    Texts[engagement.Asset is null ? "conclusion-lead-unnamed" : "conclusion-lead", engagement.Asset]
                )
            );
            body.Add(statements.Conclusion());
        }
        var further = Valuation.AlsoStated.Except(stated).Where(result => !statements.IsConclusion(result)).ToList();
        if (further.Count > 0)
            body.Add(new Note(Texts["also-stated-lead"]));
        body.AddRange(further.Select(statements.Of));
        return body;
    }

    // A court reads the answers alone, so what limits one, such as a total loss, is repeated under it.
    private Caution[] Limits(IReadOnlyList<Figure> results) =>
        Citing.Unanswered(
            Valuation.Steps.Where(step => results.Contains(step.Value)).SelectMany(step => step.Warnings)
        );

    private Exhibit[] Closing(string role) =>
        [.. List("limits-lead", engagement.Terms.Limits), .. engagement.Signers.Signatures(role)];

    private static Text NamesOf(IEnumerable<UsedInput> inputs) =>
        Some(inputs.Select(input => input.Figure.Label!.Name.Lower()), MostNames);
}
