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
        : base("--report") =>
        (this.terminal, Description, HelpName) = (terminal, terminal.Say("option-report"), "FILE");

    /// <summary>
    /// The files that were asked for. Refuses an unknown extension, and a report that would replace one of
    /// <paramref name="others"/>, the files that the command reads or writes. Call it before long work.
    /// </summary>
    public string[] Check(ParseResult parsed, params IEnumerable<string?> others)
    {
        var paths = parsed.GetValue(this) ?? [];
        foreach (var path in paths)
        {
            Document.FormatOf(path);
            if (others.Any(other => OptionValues.IsSameFile(other, path)))
                throw new RefusalException(Terminal.Texts, "report-over-input", new(path));
        }
        return paths;
    }

    /// <summary>
    /// Writes each report that was asked for, and tells whether there was one. The document is made only then.
    /// </summary>
    public bool Save(ParseResult parsed, Func<Document> make, params IEnumerable<string?> others)
    {
        Document? document = null;
        foreach (var path in Check(parsed, others))
        {
            document ??= make();
            UserFile.Save(path, stream => document.Write(stream, Document.FormatOf(path), terminal.Language));
            terminal.Remark(terminal.Say("report-saved", path));
        }
        return document is not null;
    }
}
