using System.CommandLine;
using Otsenka.Archive;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary>The <c>--archive FILE</c> of every archive command.</summary>
internal sealed class ArchiveOption(Command command, Terminal terminal)
{
    private readonly Option<string> file = command.AddOption("--archive", "FILE", terminal.Say("archive-file"));

    public string PathOf(ParseResult parsed) => parsed.GetValue(file) ?? ArchiveFile.DefaultPath;

    /// <summary>The archive, made if there is none yet: for a command that adds to it.</summary>
    public ArchiveFile OpenOrCreate(ParseResult parsed) => ArchiveFile.Open(PathOf(parsed));

    /// <summary>The archive as it is. A file that is named and absent is more likely a misprint than empty.</summary>
    public ArchiveFile Open(ParseResult parsed) =>
        parsed.GetValue(file) is { } named && !Path.Exists(named)
            ? throw new RefusalException(Terminal.Texts, "archive-missing", new(named))
            : ArchiveFile.OpenOrEmpty(PathOf(parsed));
}
