using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka value CASE</c>: runs a case.</summary>
internal static class ValueCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("CASE") { Description = terminal.Say("value-case") };
        var report = new ReportOption(terminal);
        var memo = new MemoOption(terminal);
        var command = new Command("value", terminal.Say("value-about")) { path, report, memo };
        command.SetAction(parsed =>
        {
            var reports = report.Check(parsed);
            memo.Check(parsed);
            var valuation = CaseFile.Load(parsed.GetRequiredValue(path)).Run();
            var templateMatters =
                parsed.GetValue(memo) is not null || reports.Any(each => Document.FormatOf(each) == ReportFormat.Docx);
            var ofTemplate = templateMatters ? ValueReports.OfTemplate(parsed.GetRequiredValue(path), valuation) : [];
            if (terminal.WantsJson)
                terminal.PrintJson(Json(valuation, ofTemplate, terminal.Language));
            else
                ValuationSummary.Print(valuation, terminal);
            foreach (var warning in valuation.Warnings.Concat(ofTemplate))
                terminal.Warn(warning);
            var ofReports = ValueReports.Save(report, parsed, parsed.GetRequiredValue(path), valuation, terminal);
            memo.Tell(parsed, valuation, reports.Length > 0, [.. ofTemplate, .. ofReports]);
        });
        return command;
    }

    private static JsonObject Json(Valuation valuation, List<Notice> more, Language language)
    {
        var json = valuation.ToJson(language);
        foreach (var warning in more)
            json["warnings"]!.AsArray().Add(warning.ToJson(language));
        return json;
    }
}
