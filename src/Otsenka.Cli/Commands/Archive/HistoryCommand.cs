using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Archive.Offers;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive history ADVERT</c>: an advert on each day that it was seen.</summary>
internal static class HistoryCommand
{
    public static Command Create(Terminal terminal)
    {
        var advert = new Argument<string>("ADVERT") { Description = terminal.Say("archive-history-advert") };
        var command = new Command("history", terminal.Say("archive-history-about")) { advert };
        var location = new ArchiveOption(command, terminal);
        command.SetAction(parsed =>
        {
            using var archive = location.Open(parsed);
            var typed = parsed.GetRequiredValue(advert);
            var history = new OfferStore(archive).History(typed);
            if (history.Count == 0)
                throw new RefusalException(Terminal.Texts, "archive-no-advert", new(archive.Path), typed);
            if (terminal.WantsJson)
            {
                terminal.PrintJson(new JsonObject { ["history"] = OfferLines.ToJson(history) });
                return;
            }
            if (history[0].Link is { } link)
                terminal.Print(link);
            OfferLines.Print(history, terminal);
        });
        return command;
    }
}
