using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>
/// The opening of an expert's opinion, in the order of the Russian procedural codes (УПК art. 204, АПК art. 86, ГПК
/// art. 86).
/// </summary>
internal sealed class Opinion(Engagement engagement)
{
    private static TextBook Texts => Document.Texts;

    public Section Preamble()
    {
        var terms = engagement.Terms;
        return new(
            Texts["forensic-preamble"],
            [
                Particulars(
                    ("forensic-date", terms.ReportDate),
                    ("assignment.examination-time", terms.ExaminationTime),
                    ("forensic-place", terms.Place),
                    ("forensic-grounds", terms.Grounds),
                    ("forensic-client", terms.Client),
                    ("forensic-employer", terms.Employer),
                    ("valuation-date", engagement.Valuation.Circumstances.Date),
                    ("assignment.present", terms.Present)
                ),
                .. engagement.Signers.Described("expert"),
                .. Quote(terms.Undertaking),
                .. terms.Undertaking is null ? [] : engagement.Signers.Signatures("expert"),
                .. Quote(terms.Independence),
                .. Quote(terms.Compliance),
                .. List("materials-lead", terms.Documents),
                .. Paragraph(Say("scope-of-work", terms.Scope)),
                .. List("standards-lead", terms.Standards),
            ]
        )
        {
            IsNumbered = false,
            Name = "preamble",
        };
    }

    public Section Questions()
    {
        var terms = engagement.Terms;
        List<string> questions =
        [
            .. terms.Questions.Select(question => question.Text).Prepend(terms.Question).OfType<string>(),
        ];
        Exhibit[] body = questions switch
        {
            [] => Paragraph(Texts["forensic-no-question"]),
            [var only] => Quote(only),
            _ => [new Bullets(questions.ConvertAll(Text.Plain), IsNumbered: true)],
        };
        return new(Texts[questions.Count > 1 ? "assignment.questions" : "assignment.question"], body)
        {
            Name = "questions",
        };
    }
}
