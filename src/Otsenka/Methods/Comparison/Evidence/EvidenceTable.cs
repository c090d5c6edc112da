using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>Records the offers that a step shows, and sets out where each of them can be found.</summary>
internal static class EvidenceTable
{
    private static TextBook Texts => TextBook.Common;

    /// <summary>What a row says of itself, or else what its price says.</summary>
    public static OfferEvidence Of(Comparable row, bool isUsed)
    {
        var ofPrice = Of(row.Price, TitleOf(row));
        return ofPrice with
        {
            Link = Filled(row.Link),
            Date = row.Date ?? ofPrice.Date,
            Source = Filled(row.Source) ?? ofPrice.Source,
            Screenshot = Filled(row.Screenshot),
            Location = Filled(row.Properties["region"]?.Text) ?? Filled(row.Properties["location"]?.Text),
            Place = row.Place,
            IsUsed = isUsed,
        };
    }

    public static Text TitleOf(Row row) =>
        $"{row.Title}".All(char.IsAsciiDigit) ? Texts["offer.numbered", row.Title] : row.Title;

    /// <summary>The rows' titles, numbered as the formulas number them where two are alike.</summary>
    public static IEnumerable<Text> TitlesOf(IEnumerable<Row> rows)
    {
        List<Text> titles = [.. rows.Select(TitleOf)];
        if (titles.DistinctBy(title => $"{title}").Count() == titles.Count)
            return titles;
        return titles.Select((title, index) => Text.Join(", ", [Texts["offer.numbered", index + 1], title]));
    }

    /// <summary>The source and the date that were given with a price, before any conversion of it.</summary>
    public static OfferEvidence Of(Figure price, Text title)
    {
        var origin = price.Origin
            ?? price
                .Lineage(figure => figure.Origin is not null)
                .FirstOrDefault(figure => figure.Origin is not null && figure.Unit.IsMoney)
                ?.Origin;
        return origin is { Kind: OriginKind.Input }
            ? new(title, price) { Source = Filled(origin.Source?.ToString()), Date = origin.Date }
            : new(title, price);
    }

    public static string? Filled(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    public static void Show(Worksheet sheet, IEnumerable<OfferEvidence> shown)
    {
        OfferEvidence[] offers = [.. shown];
        sheet.Offers.AddRange(offers);
        var pictures = OfferEvidence.Pictures(sheet.EarlierOffers.Concat(sheet.Offers));
        (string Key, Func<OfferEvidence, object?> Cell)[] columns =
        [
            ("source", offer => offer.Source ?? SiteOf(offer.Link)),
            ("comparables.link", offer => offer.Link),
            ("offer.line", LineOf),
            ("comparables.date", offer => offer.Date),
            ("comparables.screenshot", offer => Reference(offer, pictures)),
        ];
        columns = Array.FindAll(columns, column => offers.Any(offer => column.Cell(offer) is not null));
        if (columns.Length == 0)
            return;
        var rows = offers.Select(offer =>
            GridRow.Of([offer.Title, .. columns.Select(column => column.Cell(offer))]) with
            {
                Place = offer.Place,
                Style = offer.IsUsed ? RowStyle.Normal : RowStyle.Unused,
            }
        );
        Text[] headings = [Texts["offer.number"], .. columns.Select(column => Texts[column.Key])];
        sheet.Add(new Grid(Texts["offer.evidence"], headings, [.. rows]));
    }

    private static object? Reference(OfferEvidence offer, List<string> pictures) =>
        offer.Picture is { } picture ? Texts["offer.in-appendix", pictures.IndexOf(picture) + 1] : offer.Screenshot;

    public static string? SiteOf(string? link) =>
        Uri.TryCreate(link, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address.Host
            : null;

    // The row of a file is the last resort: the reader may not have the file.
    private static Text? LineOf(OfferEvidence offer) =>
        offer is { Link: null, Place: { IsInTableFile: true, Key: null, Line: { } line, File: { } file } }
            ? Text.Plain($"{line} ({Path.GetFileName(file)})")
            : null;
}
