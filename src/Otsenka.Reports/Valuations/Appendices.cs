using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>What stands after the signature. Each appendix is there only where the case supplies it.</summary>
internal sealed class Appendices(Engagement engagement, Calculation calculation, Func<string, Image?> picture)
{
    private static TextBook Texts => Document.Texts;

    private Assignment Terms => engagement.Terms;

    private ReportSettings Settings => engagement.Valuation.Report;

    private string Role => Settings.Form == ReportForm.Forensic ? "expert" : "appraiser";

    public IEnumerable<Section> All() =>
        new[]
        {
            Assignment(),
            Inspection(),
            Statistics(),
            ScreenshotAppendix.Of(engagement.Valuation, picture),
            Scans(),
        }.Select(section => section with { IsAppendix = true, Name = "appendices" });

    private Section Assignment() =>
        new(
            Texts["assignment"],
            !Settings.AppendAssignment
                ? []
                :
                [
                    engagement.Task(),
                    .. Paragraph(Say("rights-held", Terms.Rights)),
                    .. Paragraph(Say("scope-of-work", Terms.Scope)),
                    .. List("assignment-assumptions", Terms.Assumptions),
                    .. List("limits-lead", Terms.Limits),
                    new Signature(Texts["client"], null),
                    .. engagement.Signers.Signatures(Role),
                ]
        );

    private Section Inspection()
    {
        var title = Texts["assignment.inspection-record"];
        if (Terms.InspectionRecord is not { } record)
            return new(title, []);
        var hasActions = record.Units.Any(unit => unit.Action is not null);
        Text[] columns = [Texts["units.name"], Texts["units.condition"], Texts["units.action"]];
        return new(
            title,
            [
                Particulars(
                    ("assignment.inspection-date", Terms.InspectionDate),
                    ("inspection-record.place", record.Place),
                    ("inspection-record.conditions", record.Conditions),
                    ("assignment.present", Terms.Present)
                ),
                engagement.Subject(),
                Particulars(
                    ("inspection-record.identification", record.Identification),
                    ("inspection-record.completeness", record.Completeness),
                    ("inspection-record.trial", record.Trial),
                    ("inspection-record.repairs", record.Repairs)
                ),
                new Grid(
                    Texts["inspection-record.units"],
                    hasActions ? columns : columns[..^1],
                    [.. record.Units.Select(unit => GridRow.Of(unit.Name, unit.Condition, unit.Action))]
                ),
                .. engagement.Signers.Signatures(Role),
            ]
        );
    }

    private Section Statistics() =>
        new(Texts["statistics-title"], []) { Parts = Settings.Statistics ? [.. calculation.Statistics()] : [] };

    private Section Scans()
    {
        List<Exhibit> pages = [];
        var document = Texts["scan-unnamed"];
        var page = 0;
        var number = 0;
        foreach (var scan in Terms.Scans)
        {
            if (scan.Caption is { } caption)
            {
                document = Text.Plain(caption);
                page = 0;
            }
            page++;
            if (page == 1)
                number++;
            var title = page == 1 ? document : Texts["scan-page", document, page];
            pages.Add(new Picture(Texts["scan-caption", number, title], picture(scan.File)) { IsCopy = true });
        }
        return new(Texts["assignment.scans"], pages);
    }
}
