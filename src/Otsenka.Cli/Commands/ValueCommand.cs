using System.CommandLine;
using Otsenka.Cases;
using Otsenka.Files.Cases;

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
            var hasReport = report.Check(parsed).Length > 0;
            memo.Check(parsed);
            var valuation = CaseFile.Load(parsed.GetRequiredValue(path)).Run();
            if (terminal.WantsJson)
                terminal.PrintJson(valuation.ToJson(terminal.Language));
            else
                ValuationSummary.Print(valuation, terminal);
            foreach (var warning in valuation.Warnings)
                terminal.Warn(warning);
            var ofReports = ValueReports.Save(report, parsed, parsed.GetRequiredValue(path), valuation, terminal);
            memo.Tell(parsed, valuation, hasReport, ofReports);
        });
        return command;
    }
}
