using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.References.Pages;

/// <summary>The offers in a web page that the user saved as HTML or MHTML.</summary>
/// <param name="Offers">Each offer that has a price, once.</param>
/// <param name="Address">The page's own address, where the file has it.</param>
/// <param name="SavedOn">The day on which it was saved, where the file has it.</param>
/// <param name="Problems">What was left out or is doubtful.</param>
internal sealed record SavedPage(
    IReadOnlyList<PageOffer> Offers,
    string? Address,
    DateOnly? SavedOn,
    IReadOnlyList<Notice> Problems
)
{
    /// <summary>Reads a stream that can seek. Null where it holds no web page.</summary>
    public static SavedPage? Read(Stream stream, string name, string? encoding = null) =>
        PageSource.Of(stream, name, encoding) is { } source ? Read(source, name) : null;

    public static SavedPage Read(PageSource source, string name)
    {
        var html = source.Text();
        var tags = PageTags.Read(PageTags.MayBeIn(html) ? html : "");
        var address = AddressOf(tags, source.Archive);

        // Each notation describes the same offers, so the fullest serves alone.
        List<Thing>[] notations = [tags.JsonLd.Things, tags.Microdata.Things, tags.OpenGraph()];
        var found = notations
            .Select(things => new DistinctOffers(new Mentions(things, address).Find(name)))
            .MaxBy(offers => (offers.Priced.Count, offers.All.Count > 0))!;
        var priced = found.Priced;
        if (found.All.Count == 1 && priced is [{ Link: null } only])
            priced = [only with { Link = address?.AbsoluteUri }];

        Notice?[] problems =
        [
            About("page-offers-unpriced", found.All.Where(offer => offer.Price is null), name),
            About("page-prices-differ", found.Disputed, name),
            tags.JsonLd.Damaged > 0 ? TableFile.Refuse("page-blocks-damaged", name, tags.JsonLd.Damaged).Notice : null,
        ];
        return new(
            priced,
            address?.AbsoluteUri,
            source.Archive?.SavedOn ?? tags.SavedOn,
            [.. problems.OfType<Notice>()]
        );
    }

    private static Uri? AddressOf(PageTags tags, WebArchive? archive)
    {
        string?[] stated = [.. tags.Addresses, archive?.Address];
        var full = stated.Select(link => Mentions.Resolve(link, null)).FirstOrDefault(link => link is not null);
        return stated.Select(link => Mentions.Resolve(link, full)).FirstOrDefault(link => link is not null);
    }

    private static Notice? About(string code, IEnumerable<PageOffer> offers, string name) =>
        offers.Select(offer => Spelling.Excerpt(offer.Name ?? offer.Link ?? "—")).ToList() is [_, ..] names
            ? new(code, UserFile.Texts[code, names.Count, Audit.Quoted(names)], new(name))
            : null;
}
