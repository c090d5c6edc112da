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
    private readonly Argument<string> registerArgument = new("REGISTER");
    private readonly Option<string> caseOption;
    private readonly Option<string> outOption;
    private readonly Option<string> byOption;
    private readonly MarketOptions market;
    private readonly ReportOption report;
    private readonly TableArguments table;

    public RevalueCommand(Terminal terminal)
        : base("revalue", terminal.Say("revalue-about"))
    {
        this.terminal = terminal;
        registerArgument.Description = terminal.Say("revalue-register");
        Add(registerArgument);
        outOption = this.AddOption("--out", "FILE", terminal.Say("revalue-out"));
        caseOption = this.AddOption("--case", "CASE", terminal.Say("revalue-case"));
        market = new(this, terminal);
        byOption = this.AddOption("--by", "COLUMN", terminal.Say("revalue-by"));
        report = new(terminal);
        Add(report);
        table = new(this, terminal);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var registerPath = parsed.GetRequiredValue(registerArgument);

        // REGISTER may also be a revaluation that the workbench saved, which names its register and all its settings.
        var kept = RevaluationFile.Is(registerPath) ? LoadKept(parsed, registerPath) : null;
        if (kept is null)
            RequireOneSourceOfValues(parsed);
        var outPath = CheckedOutPath(parsed);
        report.Check(parsed);

        var revaluation = kept?.Prepare() ?? Prepare(parsed, registerPath);
        var totals = new Totals(revaluation, parsed.GetValue(byOption) ?? kept?.TotalsBy);
        ValueAndSave(outPath, totals);
        terminal.Remark(terminal.Say("revalue-saved", outPath));
        report.Save(parsed, () => RevaluationReport.Of(totals));

        if (terminal.WantsJson)
            terminal.PrintJson(totals.ToJson(terminal.Language));
        else
            Print(totals);
        foreach (var warning in totals.Warnings)
            terminal.Warn(warning);
    }

    private void RequireOneSourceOfValues(ParseResult parsed)
    {
        bool[] sources = [market.HasListings(parsed), market.HasModel(parsed), parsed.GetValue(caseOption) is not null];
        if (sources.Count(isGiven => isGiven) != 1)
            throw new RefusalException(Terminal.Texts, "market-or-case", null);
    }

    private string CheckedOutPath(ParseResult parsed)
    {
        var path = parsed.GetValue(outOption) ?? throw new RefusalException(Terminal.Texts, "out-missing", null);
        FileLedger.Current?.WillWrite(path, new("out-over-input", Terminal.Texts["out-over-input"], new(path)));
        RegisterFile.Check(path);
        return path;
    }

    // The file holds all that the values depend on, so options may only say what to make of them.
    private KeptRevaluation LoadKept(ParseResult parsed, string path)
    {
        var kept = RevaluationFile.Load(path);
        var given = Options
            .Except([outOption, byOption, report])
            .FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });
        return given is null
            ? kept
            : throw new RefusalException(Terminal.Texts, "not-with-kept", new(path), given.Name);
    }

    private Revaluation Prepare(ParseResult parsed, string registerPath)
    {
        if (parsed.GetValue(caseOption) is not { } casePath)
            return market.Revalue(parsed, registerPath, table);

        market.RefuseAll(parsed);
        if (table.RateOption(parsed) is { } option)
            throw new RefusalException(Terminal.Texts, "rate-with-case", null, option);
        var template = CaseFile.Load(casePath);
        return Revaluation.ByCase(table.Read(parsed, registerPath), template, table.GivenDate(parsed));
    }

    // An interruption is caught, so that the unfinished file is removed.
    private void ValueAndSave(string path, Totals totals)
    {
        using var interruption = new CancellationTokenSource();
        using var onInterrupt = CancelOn(PosixSignal.SIGINT, interruption);
        using var onTerminate = CancelOn(PosixSignal.SIGTERM, interruption);
        var rows = ValueRows(totals, interruption.Token);
        RegisterFile.Save(path, totals.Revaluation.Register, rows, terminal.Language);
    }

    /// <summary>Values the rows as the writer asks for them, adds each to the totals, and tells the progress.</summary>
    private IEnumerable<RevaluedRow> ValueRows(Totals totals, CancellationToken cancellation)
    {
        var sinceRemark = Stopwatch.StartNew();
        foreach (var row in totals.Revaluation.Rows(cancellation))
        {
            totals.Add(row);
            if (sinceRemark.Elapsed > BetweenRemarks)
            {
                terminal.Remark(terminal.Say("revalue-progress", totals.Count, totals.Revaluation.Register.Count));
                sinceRemark.Restart();
            }
            yield return row;
        }
    }

    private static PosixSignalRegistration CancelOn(PosixSignal signal, CancellationTokenSource source) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            source.Cancel();
        });

    private void Print(Totals totals)
    {
        terminal.Print(totals.Headline());
        terminal.PrintWrapped(Text.Join(" ", totals.Revaluation.Terms).In(terminal.Language));
        terminal.Print();
        ValuationSummary.Print(totals.ByGroup().Concat(totals.Corrections()), terminal, mostRows: int.MaxValue);
        if (totals.NotesByKind() is not { Rows.Count: > 0 } notes)
            return;

        terminal.Print($"  {notes.Title.In(terminal.Language)}:");
        var lines = notes.Rows.Select(row => row.Cells.Select(cell => cell.Text.In(terminal.Language)).ToArray());
        terminal.PrintColumns(lines, rightAligned: [0]);
    }
}
