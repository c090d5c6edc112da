using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Otsenka.Archive.Offers;
using Otsenka.Files.Tables;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive offers [WORDS…]</c>: finds adverts as they stood on a date, and saves them.</summary>
internal static class OffersCommand
{
    private const int MostShown = 30;

    public static Command Create(Terminal terminal)
    {
        var words = new Argument<string[]>("WORDS…") { Description = terminal.Say("archive-offers-words") };
        var where = new Option<string[]>("--where")
        {
            HelpName = "COLUMN=VALUE",
            Description = terminal.Say("archive-offers-where"),
        };
        var command = new Command("offers", terminal.Say("archive-offers-about")) { words, where };
        var years = command.AddOption("--years", "FROM-TO", terminal.Say("archive-offers-years"));
        var asOf = command.AddOption("--as-of", "DATE", terminal.Say("archive-offers-as-of"));
        var since = command.AddOption("--since", "DATE", terminal.Say("archive-offers-since"));
        var output = command.AddOption("--out", "FILE", terminal.Say("archive-offers-out"));
        var location = new ArchiveOption(command, terminal);
        command.SetAction(parsed =>
        {
            var query = new OfferQuery
            {
                Words = parsed.GetValue(words) ?? [],
                Where = TableArguments.Pairs(parsed, where),
                Years = parsed.GetValue(years) is { } typed ? Years(typed) : null,
                AsOf = parsed.Date(asOf),
                Since = parsed.Date(since),
            };
            var path = parsed.GetValue(output);
            if (path is not null)
                PlainTable.Check(path);
            using var archive = location.Open(parsed);
            var store = new OfferStore(archive);
            var offers = store.Find(query);
            if (path is null)
                Show(offers, terminal);
            else if (offers.Count > 0)
                Tell(offers, path, store.Save(offers, path, terminal.Language), terminal);
            else
                throw new RefusalException(Terminal.Texts, "archive-no-offers", new(archive.Path));
        });
        return command;
    }

    private static (int First, int Last) Years(string typed)
    {
        var parts = typed.Split(['-', '–'], StringSplitOptions.TrimEntries);
        if (parts.Length <= 2 && Year(parts[0]) is { } first && Year(parts[^1]) is { } last && first <= last)
            return (first, last);
        throw new RefusalException(Terminal.Texts, "expected-years", new(null, Key: "--years"), typed);
    }

    private static int? Year(string typed)
    {
        var isNumber = int.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out var year);
        return isNumber && typed.Length == 4 && year > 0 ? year : null;
    }

    private static void Show(IReadOnlyList<Sighting> offers, Terminal terminal)
    {
        if (terminal.WantsJson)
        {
            terminal.PrintJson(new JsonObject { ["count"] = offers.Count, ["offers"] = OfferLines.ToJson(offers) });
            return;
        }
        if (offers.Count == 0)
        {
            terminal.Print(terminal.Say("archive-no-offers"));
            return;
        }
        OfferLines.Print(offers.Take(MostShown), terminal);
        terminal.Print();
        terminal.Print(Summary(offers, terminal));
        terminal.Remark(
            terminal.Say(offers.Count > MostShown ? "archive-offers-more" : "archive-offers-hint", MostShown)
        );
    }

    private static void Tell(IReadOnlyList<Sighting> offers, string path, int pictures, Terminal terminal)
    {
        if (terminal.WantsJson)
            terminal.PrintJson(
                new JsonObject
                {
                    ["count"] = offers.Count,
                    ["file"] = path,
                    ["screenshots"] = pictures,
                }
            );
        else
            terminal.Print(Summary(offers, terminal));
        terminal.Remark(
            terminal.Say(pictures > 0 ? "archive-offers-saved-with" : "archive-offers-saved", path, pictures)
        );
    }

    private static string Summary(IReadOnlyList<Sighting> offers, Terminal terminal) =>
        terminal.Say(
            "archive-offers-found",
            offers.Count,
            offers[^1].Date,
            offers[0].Date,
            offers.Select(offer => offer.Price.Currency).Distinct().ToList()
        );
}
