using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Valuations;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>The report of a valuation.</summary>
public static class ValuationReport
{
    private static TextBook Texts => Document.Texts;

    /// <summary>The report, with the conclusion first.</summary>
    public static Document Of(Valuation valuation)
    {
        var works = valuation.Steps.SelectMany(step => step.Entry.Works).Distinct().ToList();
        var steps = new StepSections(works);
        var lead = Texts["finding", valuation.Steps[^1].Value.Label?.Name, valuation.Circumstances.Date];
        var subject = valuation.Circumstances.Subject.Select(item => (Characteristics.LabelOf(item.Key).Name, Text.Plain(item.Text)));
        return new(Texts["report-title"],
        [
            new(Texts["summary"], [new Headline(lead, valuation.Conclusion, null), .. valuation.Warnings.Select(warning => new Caution(warning))]),
            new(Texts["object"], [new Facts([.. subject])]),
            new(Texts["calculation"], []) { Parts = [.. valuation.Steps.Select(steps.Tell)] },
            new(Texts["literature"], [new Bullets([.. works.Select(work => Texts.Term(work))], IsNumbered: true)]),
        ])
        { Subtitle = valuation.Title is { } title ? Text.Plain(title) : null };
    }
}
