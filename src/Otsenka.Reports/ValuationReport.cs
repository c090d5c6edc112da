using Otsenka.Cases;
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
                Template = valuation.Report.Template is { } template
                    ? (template, () => source.ReadFile(template))
                    : null,
            };
    }

    /// <summary>A warning for each screenshot that the report names and cannot show.</summary>
    internal static IEnumerable<Notice> MissingScreenshots(Valuation valuation, CaseSource source) =>
        Screenshots.Faults(valuation, path => Read(source, path));

    private static Image Read(CaseSource source, string path) =>
        Image.Read(source.ReadFile(path)) ?? throw new RefusalException(Document.Texts, "bad-photograph", new(path));

    internal static Document Of(Valuation valuation, bool embeds, Func<string, Image?> photograph)
    {
        var facts = new Engagement(valuation, photograph);
        var (calculation, ending) = (new Calculation(valuation), new Ending(facts, embeds));
        var document =
            valuation.Report.Form == ReportForm.Forensic
                ? Forms.Forensic(facts, calculation, ending)
                : Forms.Full(facts, calculation, ending);
        return document with
        {
            Sections = [.. document.Sections, Screenshots.Of(valuation, photograph)],
            Draft = ending.Checklist.IsDraft ? Document.Texts["draft", ending.Checklist.Missing.Count()] : null,
        };
    }
}
