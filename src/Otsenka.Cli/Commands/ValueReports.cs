using System.CommandLine;
using Otsenka.Cases;
using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Reports;

namespace Otsenka.Cli.Commands;

/// <summary>Writes the reports of a case, and tells the user what they lack and what travels with them.</summary>
internal static class ValueReports
{
    public static void Save(
        ReportOption option,
        ParseResult parsed,
        string path,
        Valuation valuation,
        Terminal terminal
    )
    {
        if (option.Check(parsed) is [])
            return;
        foreach (var warning in NamedFiles.Outside(path, NamedFiles.Travelling(valuation)))
            terminal.Warn(warning);
        var source = new CaseSource(CaseFile.ReadText(path), file => UserFile.ReadAll(CaseFile.Beside(path, file)));
        option.Save(parsed, () => ValuationReport.Of(valuation, source));
        foreach (var warning in ValuationReport.MissingScreenshots(valuation, source))
            terminal.Warn(warning);
        var checklist = Checklist.Of(valuation);
        if (checklist.IsDraft)
            terminal.Remark(terminal.Say("report-draft", checklist.Missing.Count()));
        if (valuation.Report.Embed)
            terminal.Remark(
                terminal.Say(
                    valuation.Files.Count > 0 ? "report-carries-data" : "report-carries-case",
                    valuation.Files.Select(Path.GetFileName)
                )
            );
        foreach (var fault in checklist.Faults)
            terminal.Warn(fault);
    }
}
