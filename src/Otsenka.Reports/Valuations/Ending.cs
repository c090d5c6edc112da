using Otsenka.Figures;
using Otsenka.Reports.Checks;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Verification;
using Otsenka.Wording;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>The parts of a report that give the conclusion, and let a reader check it.</summary>
internal sealed class Ending(Engagement engagement, bool embeds)
{
    private const int MostNames = 4,
        MostCautions = 3;

    public Checklist Checklist { get; } = Checklist.Of(engagement.Valuation);

    private static TextBook Texts => Document.Texts;

    private Figure Conclusion => engagement.Valuation.Conclusion;

    public Headline Headline() =>
        new(
            Text.Join(
                ", ",
                new[]
                {
                    Texts["finding", engagement.Sought, engagement.Valuation.Circumstances.Date],
                    engagement.Vat,
                }.OfType<Text>()
            ),
            Conclusion,
            AmountInWords.Of(Conclusion)
        );

    /// <summary>How far the conclusion can be relied on, in brief.</summary>
    public Exhibit[] Reservations()
    {
        var valuation = engagement.Valuation;
        var warnings = Citing.Signed(valuation.Warnings);
        return
        [
            .. Paragraph(valuation.Interval is null ? null : valuation.Accuracy.Statement),
            .. warnings.Take(MostCautions),
            .. Paragraph(
                warnings.Length > MostCautions ? Texts["more-warnings", warnings.Length - MostCautions] : null
            ),
        ];
    }

    public Section Answer(string title, string signer)
    {
        var valuation = engagement.Valuation;
        return new(
            Texts[title],
            [
                .. Conclusion == valuation.Steps[^1].Value
                    ? []
                    : new Exhibit[] { new Note(Texts["rounded"]), new Line(Conclusion) },
                .. Citing.Signed(valuation.OwnWarnings),
                new Note(
                    Texts[engagement.Asset is null ? "conclusion-lead-unnamed" : "conclusion-lead", engagement.Asset]
                ),
                Headline(),
                new Grid(
                    Texts["also-stated"],
                    [Texts["also-stated-name"], Texts["also-stated-value"]],
                    [
                        .. valuation.AlsoStated.Select(figure =>
                            GridRow.Of(NameOf(figure), new Cell(figure.ToText(), figure, figure.Value))
                        ),
                    ]
                ),
                .. List("limits-lead", engagement.Terms.Limits),
                new Signature(Texts[signer], engagement.Terms.Appraiser),
            ]
        );
    }

    public Section Sources()
    {
        var valuation = engagement.Valuation;
        GridRow[] cited =
        [
            .. from input in Evidence.Of(valuation)
            where input.Origin.Source is not null
            group input by (Name: $"{input.Origin.Source}", input.Origin.Date) into same
            select GridRow.Of(same.First().Origin.Source, Citing.DateOf(same.First().Origin), NamesOf(same)),
            .. valuation.Files.Select(path =>
                GridRow.Of(Texts["source-file", new Place(path).Short()], null, Texts["source-table"])
            ),
        ];
        Input[] bare = [.. Evidence.Unsourced(valuation)];
        return new(
            Texts["sources"],
            [
                new Grid(
                    Texts["sources-used"],
                    [Texts["given-source"], Texts["source-date"], Texts["source-for"]],
                    cited
                ),
                .. Paragraph(bare.Length == 0 ? null : Texts["sources-none", NamesOf(bare, int.MaxValue)]),
                .. List("documents-lead", engagement.Terms.Documents),
            ]
        );
    }

    public Section Review()
    {
        var profile = Texts.Term(Checklist.Profile);
        return new(
            Texts["review"],
            [
                new Note(Texts[Checklist.IsDraft ? "review-missing" : "review-complete", profile]),
                new Bullets([.. Checklist.Missing.Select(item => item.ToText())]),
                .. Checklist.Faults.Select(fault => new Caution(fault)),
                new Aside(
                    Text.Join(
                        " ",
                        [
                            Texts["review-limits"],
                            Texts[embeds ? "carries-case" : "carries-nothing", CaseArchive.Version],
                        ]
                    )
                ),
            ]
        )
        {
            IsNumbered = false,
        };
    }

    private Text? NameOf(Figure result) =>
        engagement.Valuation.Steps.FirstOrDefault(step => step.Value == result && step.Head.Caption is not null)?.Title
        ?? result.Label?.Name;

    private static Text NamesOf(IEnumerable<Input> inputs, int most = MostNames) =>
        Some(inputs.Select(input => input.Figure.Label!.Name.Lower()), most);
}
