using System.CommandLine;
using Otsenka.Cases;
using Otsenka.Files;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>--memo FILE</c>: what the appraiser should know and the report does not say.</summary>
internal sealed class MemoOption : Option<string>
{
    private readonly Terminal terminal;

    public MemoOption(Terminal terminal)
        : base("--memo")
    {
        this.terminal = terminal;
        Description = terminal.Say("option-memo");
        HelpName = "FILE";
    }

    /// <summary>Refuses an unknown extension, and a file that the command uses otherwise.</summary>
    public void Check(ParseResult parsed)
    {
        if (parsed.GetValue(this) is not { } path)
            return;
        Memo.CheckName(path);
        FileLedger.Current?.WillWrite(path, new("memo-over-input", Terminal.Texts["memo-over-input"], new(path)));
    }

    /// <summary>Writes the memo if it was asked for, and otherwise prints its remarks where a report was written.</summary>
    public void Tell(ParseResult parsed, Valuation valuation, bool hasReport, IEnumerable<Notice> others)
    {
        if (parsed.GetValue(this) is { } path)
        {
            UserFile.Save(path, stream => Memo.Write(Memo.Of(valuation, others), stream, path, terminal.Language));
            terminal.Remark(terminal.Say("memo-saved", path));
        }
        else if (hasReport)
        {
            foreach (var remark in Memo.Remarks(valuation))
                terminal.Remark(terminal.Say("memo-remark", remark));
        }
    }
}
