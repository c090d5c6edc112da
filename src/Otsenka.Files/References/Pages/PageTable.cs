using System.Globalization;
using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.References.Pages;

/// <summary>Reads a saved page as a table: of its offers, or else the one that it shows.</summary>
internal static class PageTable
{
    /// <summary>What the offers are called among the page's sheets, which are otherwise numbered.</summary>
    public const string Sheet = "offers";

    /// <summary>Whether a table is made of a page's offers.</summary>
    public static bool HoldsOffers(Table table) => table.Origin is { Format: "HTML" or "MHTML", Sheet: Sheet };

    public static Layout? Read(PageSource source, string name, string? chosen)
    {
        if (chosen is not (null or Sheet))
            return WorkbookReader.Read(source.Html, name, chosen, source.Book);
        var page = SavedPage.Read(source, name);
        var shown = chosen is null ? Shown(source, name, page) : null;
        if (page.Offers.Count == 0)
        {
            if (shown is not null && (page.Problems.Count == 0 || HasPrices(shown) || shown.Rows.Length > 1))
                return shown;
            throw page.Problems is [var cause, ..] ? new(cause) : TableFile.Refuse("not-a-table", name);
        }

        // An advert has tables too, of its specification or of a loan. Only a price list can stand for its offers.
        var offers = Of(page, name, source.Archive is null ? "HTML" : "MHTML");
        if (shown is not { Rows.Length: > 1 } || !HasPrices(shown))
            return offers;
        var (taken, other) = shown.Rows.Length >= page.Offers.Count ? (shown, offers) : (offers, shown);
        string?[] others = [other.Sheet.Origin.Sheet];
        taken.Problems.Add(TableFile.Refuse("other-sheets", name, taken.Sheet.Origin.Sheet, others).Notice);
        return taken;
    }

    private static bool HasPrices(Layout table) => table.Headers.Any(header => (header.Key ?? header.Hint) == "price");

    private static Layout? Shown(PageSource source, string name, SavedPage page)
    {
        try
        {
            return WorkbookReader.Read(source.Html, name, null, source.Book);
        }
        catch (RefusalException) when (page.Offers.Count + page.Problems.Count > 0)
        {
            return null;
        }
    }

    private static Layout Of(SavedPage page, string name, string format)
    {
        (string Header, Func<PageOffer, string?> Cell)[] all =
        [
            ("name", offer => offer.Name),
            ("make", offer => offer.Make),
            ("model", offer => offer.Model),
            ("year", offer => offer.Year),
            ("mileage", offer => offer.Mileage),
            ("hours", offer => offer.Hours),
            ("price", offer => offer.Price),
            ("currency", offer => offer.Currency),
            ("vin", offer => offer.Vin),
            (Withdrawals.Key, offer => offer.IsWithdrawn ? "yes" : null),
            ("link", offer => offer.Link),
            ("date", _ => page.SavedOn?.ToString("O", CultureInfo.InvariantCulture)),
        ];
        var columns = Array.FindAll(all, column => page.Offers.Any(offer => column.Cell(offer) is not null));
        var layout = TableBuilder.LayoutOf(
            name,
            Array.ConvertAll(columns, column => column.Header),
            page.Offers.Select(offer => Array.ConvertAll(columns, column => column.Cell(offer) ?? ""))
        );
        layout.Sheet.Origin = new()
        {
            Format = format,
            Sheet = Sheet,
            Sheets = [Sheet],
        };
        layout.Problems.AddRange(page.Problems);
        return layout with { IsMade = true };
    }
}
