using System.CommandLine;
using Otsenka.Files;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary>
/// <c>--report FILE</c>, which any command that has a report adds to itself. It may be given several times.
/// </summary>
internal sealed class ReportOption : Option<string[]>
{
    private readonly Terminal terminal;

    public ReportOption(Terminal terminal)
        : base("--report")
    {
        this.terminal = terminal;
        Description = terminal.Say("option-report");
        HelpName = "FILE";
    }

    /// <summary>
    /// The files that were asked for. Refuses an unknown extension, and announces them so that none replaces a file
    /// that the command uses. Call it before long work.
    /// </summary>
    public string[] Check(ParseResult parsed)
    {
        var paths = parsed.GetValue(this) ?? [];
        foreach (var path in paths)
        {
            Document.FormatOf(path);
            FileLedger.Current?.WillWrite(
                path,
                new("report-over-input", Terminal.Texts["report-over-input"], new(path))
            );
        }
        return paths;
    }

    /// <summary>
    /// Writes each report that was asked for. The document is made only then.
    /// </summary>
    public void Save(ParseResult parsed, Func<Document> make)
    {
        Document? document = null;
        foreach (var path in Check(parsed))
        {
            document ??= make();
            UserFile.Save(path, stream => document.Write(stream, Document.FormatOf(path), terminal.Language));
            terminal.Remark(terminal.Say("report-saved", path));
        }
    }
}
