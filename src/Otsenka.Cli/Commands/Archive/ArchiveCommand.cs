using System.CommandLine;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive</c>: keeps what was found for one job for the next.</summary>
internal static class ArchiveCommand
{
    public static Command Create(Terminal terminal) =>
        new("archive", terminal.Say("archive-about"))
        {
            AddCommand.Create(terminal),
            ClassesCommand.Create(terminal),
            IndicesCommand.Create(terminal),
            ListCommand.Create(terminal),
            OffersCommand.Create(terminal),
            HistoryCommand.Create(terminal),
            RatesCommand.Create(terminal),
            RemoveCommand.Create(terminal),
        };
}
