using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Files.Registers;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Registers;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka revalue REGISTER</c>: a value for every row.</summary>
internal sealed class RevalueCommand : Command
{
    private static readonly TimeSpan BetweenRemarks = TimeSpan.FromSeconds(2);

    private readonly Terminal terminal;
    private readonly Argument<string> register = new("REGISTER");
    private readonly Option<string[]> market = new("--market") { HelpName = "LISTINGS" };
    private readonly Option<string> template,
        output,
        confidence,
        bargaining,
        by,
        marketDate,
        index,
        marketSheet,
        marketEncoding;
    private readonly ReportOption report;
    private readonly TableArguments table;

    public RevalueCommand(Terminal terminal)
        : base("revalue", terminal.Say("revalue-about"))
    {
        (this.terminal, register.Description) = (terminal, terminal.Say("revalue-register"));
        Add(register);
        market.Description = terminal.Say("revalue-market");
        Add(market);
        template = this.AddOption("--case", "CASE", terminal.Say("revalue-case"));
        output = this.AddOption("--out", "FILE", terminal.Say("revalue-out"));
        confidence = this.AddOption("--confidence", "SHARE", terminal.Say("option-confidence"));
        bargaining = this.AddOption("--bargaining", "SHARE", terminal.Say("revalue-bargaining"));
        by = this.AddOption("--by", "COLUMN", terminal.Say("revalue-by"));
        Add(report = new(terminal));
        table = new(this, terminal);
        marketDate = this.AddOption("--market-date", "DATE", terminal.Say("revalue-market-date"));
        index = this.AddOption("--index", "FACTOR|FILE", terminal.Say("revalue-index"));
        marketSheet = this.AddOption("--market-sheet", "NAME", terminal.Say("revalue-market-sheet"));
        marketEncoding = this.AddOption("--market-encoding", "NAME", terminal.Say("revalue-market-encoding"));
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var listings = parsed.GetValue(market) ?? [];
        var hasMarket = listings.Length > 0;
        var hasTemplate = parsed.GetValue(template) is not null;
        if (hasMarket == hasTemplate)
            throw new RefusalException(Terminal.Texts, "market-or-case", null);
        var path = parsed.GetValue(output) ?? throw new RefusalException(Terminal.Texts, "out-missing", null);
        FileLedger.Current?.WillWrite(path, new("out-over-input", Terminal.Texts["out-over-input"], new(path)));
        RegisterFile.Check(path);
        report.Check(parsed);

        var totals = new Totals(hasMarket ? ByMarket(parsed, listings) : ByCase(parsed), parsed.GetValue(by));
        Save(path, totals);
        terminal.Remark(terminal.Say("revalue-saved", path));
        report.Save(parsed, () => RevaluationReport.Of(totals));
        Print(totals);
    }

    // The filter is the market's, since the result holds every row of the register. The listings are read while the
    // register is.
    private MarketRevaluation ByMarket(ParseResult parsed, string[] paths)
    {
        var (share, discount) = (parsed.Confidence(confidence), parsed.Share(bargaining) ?? 0);
        var (options, asOf, file) = (
            table.SharedOptions(parsed, tables: paths.Length + 1),
            table.AsOf(parsed),
            parsed.GetRequiredValue(register)
        );
        var priceIndex = parsed.Index(index);
        var ofMarket = options with
        {
            AsOf = parsed.Date(marketDate),
            Sheet = parsed.GetValue(marketSheet) ?? (TableFile.IsWorkbook(file) ? null : options.Sheet),
            Encoding = parsed.GetValue(marketEncoding) ?? options.Encoding,
        };
        var reading = Task.Run(() =>
            Sources.Join(Array.ConvertAll(paths, path => TableFile.Read(path, ofMarket)), asOf)
        );
        var assets = TableFile.Read(file, options with { Where = new Dictionary<string, string>() });
        var model = PriceModel.Fit(reading.GetAwaiter().GetResult(), assets);
        return new MarketRevaluation(assets, model, asOf, share, discount, priceIndex);
    }

    private Revaluation ByCase(ParseResult parsed)
    {
        foreach (
            var option in new[] { confidence, bargaining, marketDate, index, marketSheet, marketEncoding }.Where(each =>
                parsed.GetValue(each) is not null
            )
        )
            throw new RefusalException(Terminal.Texts, "only-with-market", null, option.Name);
        if (table.SharedOptions(parsed).Rates.Count > 0)
            throw new RefusalException(Terminal.Texts, "rate-with-case", null);
        var steps = CaseFile.Load(parsed.GetRequiredValue(template));
        return Revaluation.ByCase(
            table.Read(parsed, parsed.GetRequiredValue(register)),
            steps,
            table.GivenDate(parsed)
        );
    }

    // An interruption is caught, so that the unfinished file is removed.
    private void Save(string path, Totals totals)
    {
        using var interruption = new CancellationTokenSource();
        using PosixSignalRegistration onBreak = Catch(PosixSignal.SIGINT),
            onEnd = Catch(PosixSignal.SIGTERM);
        var (assets, clock) = (totals.Revaluation.Register, Stopwatch.StartNew());
        RegisterFile.Save(
            path,
            assets,
            totals.Revaluation.Rows(interruption.Token).Select(totals.Add).Select(Counted),
            terminal.Language
        );

        RevaluedRow Counted(RevaluedRow row)
        {
            if (clock.Elapsed > BetweenRemarks)
            {
                terminal.Remark(terminal.Say("revalue-progress", totals.Count, assets.Count));
                clock.Restart();
            }
            return row;
        }

        PosixSignalRegistration Catch(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
            {
                context.Cancel = true;
                interruption.Cancel();
            });
    }

    private void Print(Totals totals)
    {
        if (terminal.WantsJson)
        {
            terminal.PrintJson(totals.ToJson(terminal.Language));
        }
        else
        {
            terminal.Print(totals.Headline());
            terminal.PrintWrapped(Text.Join(" ", totals.Revaluation.Terms).In(terminal.Language));
            terminal.Print();
            ValuationSummary.Print(totals.ByGroup(), terminal, mostRows: int.MaxValue);
            if (totals.NotesByKind() is { Rows.Count: > 0 } notes)
            {
                terminal.Print($"  {notes.Title.In(terminal.Language)}:");
                terminal.PrintColumns(
                    notes.Rows.Select(row => row.Cells.Select(cell => cell.Text.In(terminal.Language)).ToArray()),
                    0
                );
            }
        }
        foreach (var warning in totals.Warnings)
            terminal.Warn(warning);
    }
}
