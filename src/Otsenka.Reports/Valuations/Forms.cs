using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>The order of a report's parts.</summary>
internal static class Forms
{
    private static TextBook Texts => Document.Texts;

    /// <summary>After Kovalev, 8.2.</summary>
    public static Document Full(
        Engagement engagement,
        Calculation calculation,
        ClosingSections ending,
        IEnumerable<Section> appendices
    )
    {
        Exhibit[] summary =
        [
            .. ending.Headlines(),
            .. engagement.Opening(),
            .. calculation.Findings(),
            .. ending.Reservations(),
            new Contents(),
        ];
        Section[] chapters =
        [
            new(Texts["summary"], summary) { IsNumbered = false, Name = "summary" },
            engagement.Assignment(),
            engagement.Object(),
            engagement.Assumptions(),
            calculation.Market(engagement.Terms),
            new(Texts["approaches"], calculation.Choice().Length > 1 ? calculation.Choice() : [])
            {
                Name = "approaches",
            },
            .. calculation.ByApproach().Select(section => section with { Name = "calculation" }),
            calculation.Accuracy(),
            ending.Conclusion(),
        ];
        return new(
            engagement.Numbered("report-title"),
            [
                .. chapters,
                Glossary.Of(chapters, engagement.Terms),
                ending.Sources(),
                calculation.Literature() with
                {
                    Name = "literature",
                },
                .. appendices,
            ]
        )
        {
            Subtitle = SubtitleOf(engagement),
            Cover = engagement.Cover(),
        };
    }

    public static Document Forensic(
        Engagement engagement,
        Calculation calculation,
        ClosingSections ending,
        IEnumerable<Section> appendices
    )
    {
        var opinion = new Opinion(engagement);
        Section[] examination =
        [
            engagement.Object() with
            {
                Title = Texts["forensic-object"],
            },
            engagement.Assumptions(),
            calculation.Market(engagement.Terms),
            new(Texts["approaches"], calculation.Choice().Length > 1 ? calculation.Choice() : [])
            {
                Name = "approaches",
            },
            .. calculation.Steps.Select(section => section with { Name = "calculation" }),
            new(Texts["forensic-assessment"], [.. calculation.Accuracy().Exhibits, .. ending.Rounding()])
            {
                Name = "accuracy",
            },
        ];
        var answers = ending.Answers();
        return new(
            engagement.Numbered("forensic-title"),
            [
                opinion.Preamble(),
                opinion.Questions(),
                new(Texts["forensic-examination"], [])
                {
                    Parts =
                    [
                        .. examination,
                        Glossary.Of([.. examination, answers], engagement.Terms),
                        ending.Sources(),
                        calculation.Literature() with
                        {
                            Name = "literature",
                        },
                    ],
                },
                answers,
                .. appendices,
            ]
        )
        {
            Subtitle = SubtitleOf(engagement),
        };
    }

    private static Text? SubtitleOf(Engagement engagement) =>
        (engagement.Valuation.Title ?? engagement.Asset) is { } title ? Text.Plain(title) : null;
}
