using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Reports.Templates;
using Otsenka.Reports.Valuations;
using Otsenka.Reports.Verification;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>The report of a valuation, in the form that its case asks for.</summary>
public static class ValuationReport
{
    /// <summary>
    /// Without <paramref name="source"/> the report has no photographs, no template and no case inside it.
    /// </summary>
    public static Document Of(Valuation valuation, CaseSource? source = null)
    {
        var embeds = source is not null && valuation.Report.Embed;
        var document = Of(valuation, embeds, path => source is null ? null : Read(source, path));
        return source is null
            ? document
            : document with
            {
                Attachment = embeds ? language => CaseArchive.Pack(source, valuation.Files, language) : null,
                Template = TemplateOf(valuation, source),
            };
    }

    /// <summary>Runs a case that was built in code. Its report carries the case and its tables.</summary>
    public static Document Of(CaseBuilder built)
    {
        var valuation = built.Run();
        var files = new TravellingFiles(valuation, built.ReadFile);
        return Of(valuation, new CaseSource(built.ToString(), files.Read));
    }

    /// <summary>A warning for each screenshot that the report names and cannot show.</summary>
    internal static IEnumerable<Notice> MissingScreenshots(Valuation valuation, CaseSource source) =>
        ScreenshotAppendix.Faults(valuation, path => Read(source, path));

    /// <summary>What the firm's template asks for in vain, and what it leaves out. Refuses one that is no DOCX.</summary>
    internal static List<Notice> TemplateFaults(Valuation valuation, CaseSource source) =>
        TemplateOf(valuation, source) is { } template
            ? TemplateWarnings.Of(Of(valuation, valuation.Report.Embed, _ => null), template)
            : [];

    private static FirmTemplate? TemplateOf(Valuation valuation, CaseSource source) =>
        valuation.Report.Template is { } name ? new(name, () => source.ReadFile(name), new(valuation)) : null;

    /// <summary>A further result in one line, named and rounded as the report states it.</summary>
    internal static Text Stated(Valuation valuation, Figures.Figure result)
    {
        var engagement = new Engagement(valuation, _ => null);
        return Text.Join(": ", [engagement.NameOf(result), new StatedAnswers(engagement).Shown(result).ToText()]);
    }

    private static Image Read(CaseSource source, string path) =>
        Image.Read(source.ReadFile(path)) ?? throw new RefusalException(Document.Texts, "bad-photograph", new(path));

    internal static Document Of(Valuation valuation, bool embeds, Func<string, Image?> photograph)
    {
        var engagement = new Engagement(valuation, photograph);
        var calculation = new Calculation(valuation);
        var ending = new ClosingSections(engagement, embeds);
        var appendices = new Appendices(engagement, calculation, photograph).All();
        var document =
            valuation.Report.Form == ReportForm.Forensic
                ? Forms.Forensic(engagement, calculation, ending, appendices)
                : Forms.Full(engagement, calculation, ending, appendices);
        return document with { Draft = Checklist.Of(valuation).IsDraft ? Document.Texts["draft"] : null };
    }
}
