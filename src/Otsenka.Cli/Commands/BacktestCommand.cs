using System.CommandLine;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Backtests;
using Otsenka.Reports;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka backtest LISTINGS</c>: accuracy on prices that the model has not seen.</summary>
internal static class BacktestCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("LISTINGS") { Description = terminal.Say("backtest-listings") };
        var command = new Command("backtest", terminal.Say("backtest-about")) { path };
        var holdout = command.AddOption("--holdout", "FILE", terminal.Say("backtest-holdout"));
        var latest = command.AddOption("--latest", "SHARE", terminal.Say("backtest-latest"));
        var values = command.AddOption("--values", "COLUMN", terminal.Say("backtest-values"));
        var confidence = command.AddOption("--confidence", "SHARE", terminal.Say("option-confidence"));
        var report = new ReportOption(terminal);
        command.Add(report);
        var table = new TableArguments(command, terminal);
        command.SetAction(parsed =>
        {
            RefuseTwo(parsed, holdout, latest, values);
            RefuseTwo(parsed, values, confidence);
            report.Check(parsed);
            var backtest = Run(parsed);
            report.Save(parsed, () => BacktestReport.Of(backtest));
            if (terminal.WantsJson)
                terminal.PrintJson(backtest.ToJson(terminal.Language));
            else
                ValuationSummary.Print([.. backtest.Overview(), .. backtest.Breakdown()], terminal);
            foreach (var warning in backtest.Warnings)
                terminal.Warn(warning);
        });
        return command;

        Backtest Run(ParseResult parsed)
        {
            var share = parsed.Confidence(confidence);
            var options = table.Options(parsed);
            if (parsed.GetValue(values) is { } column)
                return Backtest.OfValues(Read(options with { Ignore = [.. options.Ignore.Union([column])] }), column);
            if (parsed.Share(latest) is { } part)
                return Backtest.OnLatest(Read(options), part, share);
            if (parsed.GetValue(holdout) is not { } other)
                return Backtest.CrossValidate(Read(options), share);
            var shared = table.SharedOptions(parsed);
            return Backtest.OnHoldout(Read(shared), TableFile.Read(other, shared), share);

            Listings Read(TableOptions chosen) =>
                Listings.From(TableFile.Read(parsed.GetRequiredValue(path), chosen), table.AsOf(parsed));
        }
    }

    private static void RefuseTwo(ParseResult parsed, params Option<string>[] options)
    {
        if (Array.FindAll(options, option => parsed.GetValue(option) is not null) is [var one, var other, ..])
            throw new RefusalException(Terminal.Texts, "backtest-one-way", null, one.Name, other.Name);
    }
}
