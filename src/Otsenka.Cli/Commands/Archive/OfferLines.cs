using System.Globalization;
using System.Text.Json.Nodes;
using Otsenka.Archive.Offers;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary>Offers of the archive, for a person and for a program.</summary>
internal static class OfferLines
{
    public static void Print(IEnumerable<Sighting> offers, Terminal terminal) =>
        terminal.PrintColumns(
            [terminal.Say("archive-offers-columns").Split('|'), .. offers.Select(offer => Line(offer, terminal))],
            rightAligned: [0, 4, 5]
        );

    public static JsonArray ToJson(IEnumerable<Sighting> offers) => [.. offers.Select(ToJson)];

    private static string[] Line(Sighting offer, Terminal terminal)
    {
        var vat = offer.Price.WithVat is { } included
            ? terminal.Say(included ? "basis-with-vat" : "basis-without-vat")
            : "";
        var rate = offer.Price.VatRate is { } share
            ? $"{Notation.Number(Math.Round(share * 100, 1), terminal.Language)}%"
            : "";
        var mark = offer.IsWithdrawn ? terminal.Say("archive-offers-withdrawn") : "";
        string[] terms = [offer.Price.Currency, vat, rate, mark];
        var meter =
            offer.Details["mileage"] is double km ? terminal.Say("archive-offers-km", Math.Round(km))
            : offer.Details["hours"] is double hours ? terminal.Say("archive-offers-hours", Math.Round(hours))
            : "";
        return
        [
            $"{offer.Advert}",
            Notation.Date(offer.Date, terminal.Language),
            Spelling.Excerpt(offer.Name.Short),
            $"{offer.Year}",
            meter,
            Notation.Number(offer.Price.Amount, terminal.Language),
            string.Join(' ', terms.Where(term => term != "")),
            Spelling.Excerpt(offer.Source),
        ];
    }

    private static JsonObject ToJson(Sighting offer) =>
        new()
        {
            ["advert"] = offer.Advert,
            ["date"] = offer.Date.ToString("O", CultureInfo.InvariantCulture),
            ["seen"] = offer.Seen.ToString("O", CultureInfo.InvariantCulture),
            ["make"] = offer.Name.Make,
            ["model"] = offer.Name.Model,
            ["name"] = offer.Name.Title,
            ["year"] = offer.Year,
            ["price"] = offer.Price.Amount,
            ["currency"] = offer.Price.Currency,
            ["with-vat"] = offer.Price.WithVat,
            ["vat-rate"] = offer.Price.VatRate,
            ["withdrawn"] = offer.IsWithdrawn,
            ["source"] = offer.Source,
            ["link"] = offer.Link,
            ["has-screenshot"] = offer.Picture is not null,
            ["details"] = ToJson(offer.Details),
        };

    private static JsonObject ToJson(Details details)
    {
        JsonObject json = [];
        foreach (var (column, value) in details.Filled)
        {
            var key = column.Unit is { } unit ? $"{column.Key}, {unit}" : column.Key;
            if (!json.ContainsKey(key))
                json[key] = value is double number ? (JsonNode?)number : (string)value;
        }
        return json;
    }
}
