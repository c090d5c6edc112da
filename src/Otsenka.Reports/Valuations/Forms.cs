using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>The order of a report's parts.</summary>
internal static class Forms
{
    private static TextBook Texts => Document.Texts;

    /// <summary>After Kovalev, 8.2.</summary>
    public static Document Full(Engagement engagement, Calculation calculation, Ending ending)
    {
        Exhibit[] summary =
        [
            ending.Headline(),
            .. engagement.Opening(),
            .. calculation.Findings(),
            .. ending.Reservations(),
            new Contents(),
        ];
        return new(
            engagement.Numbered("report-title"),
            [
                new(Texts["summary"], summary) { IsNumbered = false },
                engagement.Assignment(),
                engagement.Object(),
                engagement.Assumptions(),
                calculation.Market(engagement.Terms),
                new(Texts["approaches"], calculation.Choice().Length > 1 ? calculation.Choice() : []),
                .. calculation.ByApproach(),
                calculation.Accuracy(),
                ending.Answer("conclusion-title", "appraiser"),
                ending.Sources(),
                calculation.Literature(),
                ending.Review(),
            ]
        )
        {
            Subtitle = SubtitleOf(engagement),
            Cover = engagement.Cover(),
        };
    }

    public static Document Forensic(Engagement engagement, Calculation calculation, Ending ending)
    {
        var (terms, valuation) = (engagement.Terms, engagement.Valuation);
        var particulars = Particulars(
            ("forensic-date", terms.ReportDate),
            ("forensic-grounds", terms.Grounds),
            ("forensic-client", terms.Client),
            ("expert", terms.Appraiser),
            ("assignment.credentials", terms.Credentials),
            ("forensic-employer", terms.Employer),
            ("valuation-date", valuation.Circumstances.Date)
        );
        Exhibit[] preamble =
        [
            particulars,
            .. Quote(terms.Undertaking),
            .. Quote(terms.Independence),
            .. Quote(terms.Compliance),
            .. Paragraph(Say("scope-of-work", terms.Scope)),
            .. List("standards-lead", terms.Standards),
        ];
        return new(
            engagement.Numbered("forensic-title"),
            [
                new(Texts["forensic-preamble"], preamble) { IsNumbered = false },
                new(
                    Texts["forensic-question"],
                    terms.Question is null ? Paragraph(Texts["forensic-no-question"]) : Quote(terms.Question)
                ),
                new(Texts["forensic-examination"], calculation.Choice())
                {
                    Parts =
                    [
                        engagement.Object() with
                        {
                            Title = Texts["forensic-object"],
                        },
                        engagement.Assumptions(),
                        calculation.Market(terms),
                        .. calculation.Steps,
                        new(Accuracy.Title, valuation.Interval is null ? [] : valuation.Accuracy.Exhibits),
                        ending.Sources(),
                        calculation.Literature(),
                    ],
                },
                ending.Answer("forensic-answer", "expert"),
                ending.Review(),
            ]
        )
        {
            Subtitle = SubtitleOf(engagement),
        };
    }

    private static Text? SubtitleOf(Engagement engagement) =>
        (engagement.Valuation.Title ?? engagement.Asset) is { } title ? Text.Plain(title) : null;
}
