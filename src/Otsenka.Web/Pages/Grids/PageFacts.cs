using System.Globalization;
using Otsenka.Cases;
using Otsenka.Files.References.Pages;
using Otsenka.Tables.Reading;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

/// <summary>What a saved page says of an offer, against what the grid has.</summary>
/// <param name="New">Goes into empty cells.</param>
/// <param name="Different">Contradicts a cell, and replaces it only when the user says so.</param>
internal sealed record PageFacts((GridColumn Column, string Text)[] New, (GridColumn Column, string Text)[] Different)
{
    public static PageFacts Of(SavedPage page, PageOffer? offer, Node? written, string currency)
    {
        var link = offer?.Link ?? page.Address;
        var isForeign = offer?.Currency is { } own && own != currency;
        (string Key, string? Text)[] said =
        [
            ("price", offer?.Price is { } price && isForeign ? $"{price} {offer.Currency}" : offer?.Price),
            ("name", offer?.Name),
            ("make", offer?.Make),
            ("model", offer?.Model),
            ("year", offer?.Year),
            ("mileage", offer?.Mileage),
            ("hours", offer?.Hours),
            ("vin", offer?.Vin),
            ("date", page.SavedOn?.ToString("O", CultureInfo.InvariantCulture)),
            ("link", link),
            (
                "source",
                written.TypedAt("source") == "" && Uri.TryCreate(link, UriKind.Absolute, out var site)
                    ? site.Host
                    : null
            ),
        ];

        // A page's text is never a formula.
        var facts = said.Where(fact => !string.IsNullOrEmpty(fact.Text))
            .Select(fact => (Column: GridDraft.Column(fact.Key), Text: fact.Text!.TrimStart('=')))
            .Where(fact => !Agree(fact.Column.ReadIn(written), fact.Text))
            .ToLookup(fact => fact.Column.ReadIn(written) == "");
        return new([.. facts[true]], [.. facts[false]]);
    }

    private static bool Agree(string typed, string said) =>
        typed == said
        || (Typed.Date(typed) is { } date && date == Typed.Date(said))
        || (
            Typed.Number(typed) is { } number
            && Numeral.Read(said) is { Units: { Scale: 1, Currency: null, Measure: not Units.Miles } } read
            && read.WithPoint == number
        );
}
