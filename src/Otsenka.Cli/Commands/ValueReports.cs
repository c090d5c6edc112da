using System.CommandLine;
using Otsenka.Cases;
using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary>Writes the reports of a case, and tells the user what they lack and what travels with them.</summary>
internal static class ValueReports
{
    /// <summary>The warnings about the firm's template.</summary>
    public static List<Notice> OfTemplate(string path, Valuation valuation) =>
        ValuationReport.TemplateFaults(valuation, new("", file => UserFile.ReadAll(CaseFile.Beside(path, file))));

    /// <returns>The warnings that only the writing of a report could find, for the memo.</returns>
    public static IReadOnlyList<Notice> Save(
        ReportOption option,
        ParseResult parsed,
        string path,
        Valuation valuation,
        Terminal terminal
    )
    {
        if (option.Check(parsed) is [])
            return [];
        List<Notice> warnings = [.. NamedFiles.Outside(path, NamedFiles.Travelling(valuation))];
        warnings.ForEach(terminal.Warn);
        var files = new TravellingFiles(valuation, file => UserFile.ReadAll(CaseFile.Beside(path, file)));
        var source = new CaseSource(CaseFile.ReadText(path), files.Read);
        option.Save(parsed, () => ValuationReport.Of(valuation, source));
        foreach (var warning in ValuationReport.MissingScreenshots(valuation, source))
        {
            terminal.Warn(warning);
            warnings.Add(warning);
        }
        var checklist = Checklist.Of(valuation);
        if (checklist.IsDraft)
            terminal.Remark(
                terminal.Say(
                    "report-draft",
                    checklist.Missing.Count(),
                    Text.Join("; ", checklist.Missing.Select(item => item.ToText()))
                )
            );
        if (valuation.Report.Embed)
            terminal.Remark(
                terminal.Say(valuation.Files.Count > 0 ? "report-carries-data" : "report-carries-case", files.Contents)
            );
        foreach (var fault in checklist.Faults)
            terminal.Warn(fault);
        return warnings;
    }
}
