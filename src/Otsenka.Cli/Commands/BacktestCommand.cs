using System.CommandLine;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Backtests;
using Otsenka.Reports;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka backtest LISTINGS</c>: accuracy on prices that the model has not seen.</summary>
internal static class BacktestCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("LISTINGS") { Description = terminal.Say("backtest-listings") };
        var command = new Command("backtest", terminal.Say("backtest-about")) { path };
        var holdout = command.AddOption("--holdout", "FILE", terminal.Say("backtest-holdout"));
        var confidence = command.AddOption("--confidence", "SHARE", terminal.Say("option-confidence"));
        var report = new ReportOption(terminal);
        command.Add(report);
        var table = new TableArguments(command, terminal);
        command.SetAction(parsed =>
        {
            var (file, other, share) = (
                parsed.GetRequiredValue(path),
                parsed.GetValue(holdout),
                parsed.Confidence(confidence)
            );
            report.Check(parsed);
            var options = other is null ? table.Options(parsed) : table.SharedOptions(parsed);
            var listings = Listings.From(TableFile.Read(file, options), table.AsOf(parsed));
            var backtest = other is null
                ? Backtest.CrossValidate(listings, share)
                : Backtest.OnHoldout(listings, TableFile.Read(other, options), share);
            report.Save(parsed, () => BacktestReport.Of(backtest));
            if (terminal.WantsJson)
                terminal.PrintJson(backtest.ToJson(terminal.Language));
            else
                ValuationSummary.Print([.. backtest.Overview(), .. backtest.Breakdown()], terminal);
            foreach (var warning in backtest.Warnings)
                terminal.Warn(warning);
        });
        return command;
    }
}
