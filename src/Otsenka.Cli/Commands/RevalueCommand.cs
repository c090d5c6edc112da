using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Files.Registers;
using Otsenka.Registers;
using Otsenka.Registers.Kept;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka revalue REGISTER</c>: a value for every row.</summary>
internal sealed class RevalueCommand : Command
{
    private static readonly TimeSpan BetweenRemarks = TimeSpan.FromSeconds(2);

    private readonly Terminal terminal;
    private readonly Argument<string> register = new("REGISTER");
    private readonly Option<string> template;
    private readonly Option<string> output;
    private readonly Option<string> by;
    private readonly MarketOptions market;
    private readonly ReportOption report;
    private readonly TableArguments table;

    public RevalueCommand(Terminal terminal)
        : base("revalue", terminal.Say("revalue-about"))
    {
        this.terminal = terminal;
        register.Description = terminal.Say("revalue-register");
        Add(register);
        output = this.AddOption("--out", "FILE", terminal.Say("revalue-out"));
        template = this.AddOption("--case", "CASE", terminal.Say("revalue-case"));
        market = new(this, terminal);
        by = this.AddOption("--by", "COLUMN", terminal.Say("revalue-by"));
        report = new(terminal);
        Add(report);
        table = new(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var casePath = parsed.GetValue(template);
        var assets = parsed.GetRequiredValue(register);
        var kept = RevaluationFile.Is(assets) ? Kept(parsed, assets) : null;
        if (kept is null && market.CountSources(parsed) + (casePath is null ? 0 : 1) != 1)
            throw new RefusalException(Terminal.Texts, "market-or-case", null);
        var path = parsed.GetValue(output) ?? throw new RefusalException(Terminal.Texts, "out-missing", null);
        FileLedger.Current?.WillWrite(path, new("out-over-input", Terminal.Texts["out-over-input"], new(path)));
        RegisterFile.Check(path);
        report.Check(parsed);

        var revaluation = kept?.Prepare()
            ?? (casePath is null ? market.Revalue(parsed, assets, table) : ByCase(parsed, assets, casePath));
        var totals = new Totals(revaluation, parsed.GetValue(by) ?? kept?.TotalsBy);
        Save(path, totals);
        terminal.Remark(terminal.Say("revalue-saved", path));
        report.Save(parsed, () => RevaluationReport.Of(totals));
        Print(totals);
    }

    // The file holds all that the values depend on, so options may only say what to make of them.
    private KeptRevaluation Kept(ParseResult parsed, string path)
    {
        var kept = RevaluationFile.Load(path);
        var given = Options
            .Except([output, by, report])
            .FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });
        return given is null
            ? kept
            : throw new RefusalException(Terminal.Texts, "not-with-kept", new(path), given.Name);
    }

    private Revaluation ByCase(ParseResult parsed, string assets, string casePath)
    {
        market.RefuseAll(parsed);
        if (table.RateOption(parsed) is { } option)
            throw new RefusalException(Terminal.Texts, "rate-with-case", null, option);
        var steps = CaseFile.Load(casePath);
        return Revaluation.ByCase(table.Read(parsed, assets), steps, table.GivenDate(parsed));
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
            ValuationSummary.Print(totals.ByGroup().Concat(totals.Corrections()), terminal, mostRows: int.MaxValue);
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
