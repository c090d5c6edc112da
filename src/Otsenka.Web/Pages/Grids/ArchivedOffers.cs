using System.Globalization;
using Otsenka.Archive.Offers;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Tables.Reading;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

/// <summary>Copies offers of the archive into a grid, so that the case no longer needs the archive.</summary>
internal static class ArchivedOffers
{
    /// <summary>Adds the offers. <paramref name="pictures"/> has the file beside the case for each screenshot.</summary>
    public static void Add(
        GridDraft grid,
        IReadOnlyList<Sighting> offers,
        IReadOnlyDictionary<string, string> pictures,
        Language language
    )
    {
        var table = new OfferTable(offers, name => pictures.GetValueOrDefault(name) ?? "");
        foreach (var offer in offers)
        {
            var number = grid.Offers.Count + 1;
            foreach (
                var column in table.Columns.Where(column =>
                    column.Detail.Key is not ("currency" or "id" or "exclude" or "weight")
                )
            )
            {
                var words = Words(column, offer, language);
                if (column.Detail.Key == "price" && offer.Price.Currency != grid.Currency)
                    words += $" {offer.Price.Currency}";
                if (column.Detail.Key == "price" && offer.Price.VatRate is { } rate)
                    words += $" {OfferFile.VatRemark(rate, language)}";
                if (words != "")
                    grid.Write(number, Target(column, language), words);
            }
        }
    }

    /// <summary>True where the grid has this advert already: by its link, or by its price, day and source.</summary>
    public static bool IsIn(IEnumerable<Node> written, Sighting offer) =>
        written.Any(row =>
            offer.Link is not null
                ? row.TypedAt("link") == offer.Link
                : row.TypedAt("source") == offer.Source
                    && Typed.Date(row.TypedAt("date")) == offer.Date
                    && Numeral.Read(row.TypedAt("price"))?.WithPoint == offer.Price.Amount
                    && row.TypedAt("year") == $"{offer.Year}"
        );

    private static GridColumn Target(OfferColumn column, Language language) =>
        GridDraft.Column(
            GridDraft.OfferShape.Keys.Contains(column.Detail.Key) || Characteristics.Usual.Contains(column.Detail.Key)
                ? column.Detail.Key
                : new OfferColumn(new(column.Detail.Key), column.Cell).Header(language)
        );

    // An advert's text is never a formula.
    private static string Words(OfferColumn column, Sighting offer, Language language) =>
        column.Cell(offer) switch
        {
            double number => number.ToString("G15", CultureInfo.InvariantCulture)
                + (column.Detail.Unit is { } unit ? $" {Units.NameOf(unit).In(language)}" : ""),
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            bool flag => flag ? "yes" : "no",
            var other => $"{other}".TrimStart('='),
        };
}
