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
        var command = new Command("value", terminal.Say("value-about")) { path, report };
        command.SetAction(parsed =>
        {
            report.Check(parsed);
            var valuation = CaseFile.Load(parsed.GetRequiredValue(path)).Run();
            if (terminal.WantsJson)
                terminal.PrintJson(valuation.ToJson(terminal.Language));
            else
                ValuationSummary.Print(valuation, terminal);
            foreach (var warning in valuation.Warnings)
                terminal.Warn(warning);
            ValueReports.Save(report, parsed, parsed.GetRequiredValue(path), valuation, terminal);
        });
        return command;
    }
}
